package lagshop.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.db.DatabaseLocation;
import lagshop.format.ReadOptions;
import lagshop.model.Instance;
import lagshop.site.Stores;
import lagshop.site.contest.Memberships;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Json;
import lagshop.site.user.Role;
import lagshop.testing.Homework;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;

/**
 * A site that 2,000 students have used for a term: one contest of five 200-job instances, each of which also has an open
 * board, and a sixth that nobody has tried. It is built once for each size, and kept under target/.
 */
record Campus(String contest, List<String> instances, List<String> tokens) {

    static final int STUDENTS = 2000;
    static final int SOLVED = 5;
    static final List<Homework> HOMEWORK =
            IntStream.rangeClosed(0, SOLVED).mapToObj(Homework::new).toList();

    /** The history draws on this many judged schedules for each instance; no student sends one twice. */
    private static final int SCHEDULES = 1009;

    private static final int IN_A_WRITE = 500;

    static Campus in(Path folder, int submissions) throws IOException {
        Path description = folder.resolve("campus.json");
        if (!Files.exists(description)) {
            System.out.printf(Locale.ROOT, "Building a database of %,d submissions in %s%n", submissions, folder);
            Files.deleteIfExists(folder.resolve("lagshop.mv.db"));
            try (TestSite site = new TestSite().on(DatabaseLocation.in(folder)).start()) {
                Files.writeString(description, Json.write(build(site, submissions)));
            }
        }
        return Json.read(Files.readString(description), Campus.class);
    }

    private static Campus build(TestSite site, int submissions) {
        site.clock.set(Instant.now().minus(Duration.ofDays(1)));
        TestClient teacher = site.account(Role.TEACHER);
        List<String> instances =
                HOMEWORK.stream().map(homework -> homework.upload(teacher)).toList();
        String contest = teacher.postJson(
                        "/api/v1/contests",
                        Map.of(
                                "title",
                                "Term",
                                "instances",
                                instances,
                                "opensAt",
                                site.clock.instant().toString(),
                                "closesAt",
                                site.clock.instant().plus(Duration.ofDays(300)).toString()))
                .expect(201)
                .json()
                .get("id")
                .asText();
        List<TestClient> students = IntStream.range(0, STUDENTS)
                .mapToObj(number -> site.account("student-" + number, Role.STUDENT))
                .toList();
        site.stores().contests().change(contest, handle -> {
            students.forEach(student -> Memberships.add(handle, contest, student.user()));
            // The searches ended long ago.
            handle.execute("DELETE FROM task");
        });
        Campus campus = new Campus(
                contest, instances, students.stream().map(TestClient::token).toList());
        campus.addHistory(site.stores(), students, submissions);
        return campus;
    }

    /** Round after round, every student in a new order submits to every instance on both boards. */
    private void addHistory(Stores stores, List<TestClient> students, int submissions) {
        List<List<Judged>> schedules = IntStream.range(0, SOLVED)
                .mapToObj(index -> judged(stores, index))
                .toList();
        List<Integer> slots = new ArrayList<>(
                IntStream.range(0, STUDENTS * SOLVED * 2).boxed().toList());
        Random random = new Random(1);
        int[] firstSchedule = random.ints(slots.size(), 0, SCHEDULES).toArray();
        for (int done = 0; done < submissions; done += IN_A_WRITE) {
            int from = done;
            if (from % slots.size() == 0) {
                Collections.shuffle(slots, random);
            }
            stores.database().change(handle -> {
                for (int number = from; number < Math.min(submissions, from + IN_A_WRITE); number++) {
                    int slot = slots.get(number % slots.size());
                    int index = slot / STUDENTS % SOLVED;
                    BoardId board = slot < STUDENTS * SOLVED
                            ? new BoardId.OfContest(contest)
                            : new BoardId.Open(instances.get(index));
                    Author author = Author.of(students.get(slot % STUDENTS).user());
                    Judged judged = schedules.get(index).get((firstSchedule[slot] + number / slots.size()) % SCHEDULES);
                    stores.submissions()
                            .insert(
                                    handle,
                                    new SubmissionStore.Metadata(
                                            board,
                                            instances.get(index),
                                            author,
                                            stores.clock().instant()),
                                    judged,
                                    false);
                }
            });
        }
    }

    private List<Judged> judged(Stores stores, int index) {
        Instance instance = stores.instances().jobs(stores.instances().linked(instances.get(index)));
        SplittableRandom random = new SplittableRandom(index);
        return Stream.generate(() -> HOMEWORK.get(index).attempt(random).csv().getBytes(UTF_8))
                .limit(SCHEDULES)
                .map(csv -> Judged.read(csv, instance, ReadOptions.site()).value())
                .toList();
    }

    String anyToken(SplittableRandom random) {
        return tokens.get(random.nextInt(STUDENTS));
    }

    String openPath(int index) {
        return "/api/v1/instances/" + instances.get(index) + "/submissions";
    }

    String contestPath(int index) {
        return "/api/v1/contests/" + contest + "/instances/" + instances.get(index) + "/submissions";
    }
}
