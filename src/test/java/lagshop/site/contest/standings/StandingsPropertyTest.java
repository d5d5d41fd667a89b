package lagshop.site.contest.standings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lagshop.format.Tables;
import lagshop.model.Times;
import lagshop.site.Puzzle;
import lagshop.site.contest.Course;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Plays random terms over HTTP, and holds every view of the standings to a recomputation from the list of all that was sent. */
@net.jqwik.api.Tag("store")
class StandingsPropertyTest {
    private static final TestSite site = new TestSite();
    private static final List<BigDecimal> WEIGHTS = List.of(BigDecimal.ONE, new BigDecimal("2.5"));
    private static final BigDecimal BEST_BUILT_IN = BigDecimal.valueOf(65);
    private static final List<String> MAKESPANS =
            List.of("64", "64.25", "64.5", "64.75", "65", "66", "70", "80", "83", "90");
    private static final BigDecimal AS_LISTED = BigDecimal.valueOf(83);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private record Sent(String id, TestClient student, int exercise, BigDecimal makespan, boolean swapped, Instant at) {
        /** Feasible schedules differ in their orders only by the swap; an infeasible one has none. */
        String orders() {
            return makespan == null ? id : student.name() + " " + exercise + " " + swapped;
        }
    }

    private final List<Sent> sent = new ArrayList<>();
    private final Set<String> voided = new HashSet<>();
    private final Map<TestClient, Instant> deadlines = new LinkedHashMap<>();
    private final Map<TestClient, BigDecimal> adjustments = new HashMap<>();
    private boolean progress;
    private Duration grace;
    private Duration penaltyPeriod;
    private Instant lastDate;
    private Course course;
    private Instant freeze;

    @BeforeContainer
    static void start() {
        site.start();
    }

    @AfterContainer
    static void stop() {
        site.close();
    }

    @Property(tries = 16, seed = "6", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void everyViewEqualsANaiveRecomputation(@ForAll long seed) {
        Random random = new Random(seed);
        sent.clear();
        deadlines.clear();
        freeze = site.clock.instant().plus(Duration.ofDays(4));
        adjustments.clear();
        progress = random.nextBoolean();
        grace = Duration.ofHours(6L * random.nextInt(2));
        penaltyPeriod = random.nextBoolean() ? Duration.ofHours(1) : Duration.ofDays(1);
        lastDate = random.nextInt(3) == 0 ? null : freeze.plus(Duration.ofDays(4 + random.nextInt(3)));
        Map<String, Object> settings =
                new HashMap<>(Map.of("freezesAt", freeze.toString(), "graceMinutes", grace.toMinutes()));
        if (progress) {
            settings.put("scale", Map.of("kind", "progress", "pass", 35, "baseline", "listed"));
        }
        if (lastDate != null) {
            settings.put(
                    "latePenalty",
                    Map.of(
                            "points",
                            2.5,
                            "per",
                            penaltyPeriod.toHours() == 1 ? "hour" : "day",
                            "until",
                            lastDate.toString()));
        }
        course = new Course(site, settings);
        List<Puzzle> puzzles = List.of(course.puzzle, Puzzle.fresh());
        course.teacher
                .form(course.page + "/instances/upload", "text", puzzles.get(1).csv())
                .expect(303);
        course.teacher.form(course.page + "/i/B/weight", "weight", "2.5").expect(303);
        List<TestClient> students = Stream.generate(course::join).limit(4).toList();
        students.forEach(student -> deadlines.put(student, course.close));

        for (int step = 0; step < 45; step++) {
            // Whole multiples of 6 hours, so that submissions also land exactly on the freeze and on deadlines.
            site.clock.advance(Duration.ofHours(6L * random.nextInt(3)));
            TestClient student = students.get(random.nextInt(students.size()));
            int action = random.nextInt(11);
            if (action < 7) {
                int exercise = random.nextInt(2);
                submit(
                        student,
                        exercise,
                        puzzles.get(exercise),
                        action == 0 ? null : MAKESPANS.get(random.nextInt(MAKESPANS.size())),
                        random.nextBoolean());
            } else if (action < 9 && !sent.isEmpty()) {
                toggleVoid(sent.get(random.nextInt(sent.size())));
            } else if (action == 10) {
                adjustments.put(student, BigDecimal.valueOf(random.nextInt(-400, 400), 1));
                course.teacher
                        .form(
                                course.page + "/members/" + student.user().id() + "/adjustment",
                                "points",
                                adjustments.get(student).toPlainString(),
                                "reason",
                                "oral exam")
                        .expect(303);
            } else {
                deadlines.put(student, course.close.plus(Duration.ofDays(1 + random.nextInt(2))));
                course.extend(student, deadlines.get(student));
            }
            compare(student);
        }
    }

    private void submit(TestClient student, int exercise, Puzzle puzzle, String makespan, boolean swapped) {
        TestResponse answer = student.post(
                course.api + "/instances/" + "AB".charAt(exercise) + "/submissions",
                makespan == null
                        ? puzzle.tooEarly()
                        : swapped ? puzzle.swapped(puzzle.finishingAt(makespan)) : puzzle.finishingAt(makespan));
        if (answer.status() == 201) {
            sent.add(new Sent(
                    answer.json().get("id").asText(),
                    student,
                    exercise,
                    makespan == null ? null : new BigDecimal(makespan),
                    swapped,
                    site.clock.instant()));
        } else {
            answer.expect(200);
        }
    }

    private void toggleVoid(Sent one) {
        boolean nowVoided = voided.add(one.orders()) || !voided.remove(one.orders());
        course.teacher
                .form(course.page + "/void/" + one.id(), "voided", String.valueOf(nowVoided))
                .expect(303);
    }

    private void compare(TestClient student) {
        Instant now = site.clock.instant();
        boolean frozen = !now.isBefore(freeze)
                && deadlines.keySet().stream().map(this::end).anyMatch(now::isBefore);
        assertThat(course.standings(course.teacher)).containsExactlyInAnyOrderElementsOf(naive(Instant.MAX));
        assertThat(course.standings(student)).containsExactlyInAnyOrderElementsOf(naive(frozen ? freeze : Instant.MAX));
        List<List<String>> grades = Tables.rows(course.teacher
                .get(course.api + "/grades." + (sent.size() % 4 == 0 ? "xlsx" : "csv"))
                .bytes());
        assertThat(grades.subList(1, grades.size()).stream()
                        .map(row -> row.get(7) + " " + row.get(1) + " " + row.get(6)))
                .containsExactlyElementsOf(course.standings(course.teacher));
        for (List<String> row : grades.subList(1, grades.size())) {
            TestClient owner = deadlines.keySet().stream()
                    .filter(one -> one.name().equals(row.get(1)))
                    .findFirst()
                    .orElseThrow();
            assertThat(row.get(4))
                    .isEqualTo(graded(owner, 1, Instant.MAX)
                            .map(Sent::makespan)
                            .map(Times::text)
                            .orElse(""));
            assertThat(row.get(5)).isEqualTo(Times.text(score(owner, 1, Instant.MAX)));
            assertThat(row.get(8))
                    .isEqualTo(
                            Times.text(new BigDecimal(row.get(6)).divide(new BigDecimal("3.5"), 3, RoundingMode.DOWN)));
        }
    }

    private List<String> naive(Instant horizon) {
        Map<TestClient, BigDecimal> totals = new LinkedHashMap<>();
        deadlines
                .keySet()
                .forEach(student -> totals.put(
                        student,
                        score(student, 0, horizon)
                                .multiply(WEIGHTS.get(0))
                                .add(score(student, 1, horizon).multiply(WEIGHTS.get(1)))
                                .add(adjustments.getOrDefault(student, BigDecimal.ZERO))
                                .max(BigDecimal.ZERO)
                                .min(BigDecimal.valueOf(350))));
        return totals.entrySet().stream()
                .map(own -> (1
                                + totals.values().stream()
                                        .filter(other -> other.compareTo(own.getValue()) > 0)
                                        .count()) + " " + own.getKey().name() + " " + Times.text(own.getValue()))
                .toList();
    }

    private Instant end(TestClient student) {
        Instant inTime = deadlines.get(student).plus(grace);
        return lastDate == null || lastDate.isBefore(inTime) ? inTime : lastDate;
    }

    private BigDecimal score(TestClient student, int exercise, Instant horizon) {
        return graded(student, exercise, horizon)
                .map(one -> score(one, horizon))
                .orElse(BigDecimal.ZERO);
    }

    /** The highest score; among equals work in time, of it the least makespan, and of late work the earliest. */
    private Optional<Sent> graded(TestClient student, int exercise, Instant horizon) {
        return sent.stream()
                .filter(one -> one.student().equals(student)
                        && one.exercise() == exercise
                        && one.makespan() != null
                        && !voided.contains(one.orders())
                        && one.at().isBefore(horizon)
                        && one.at().isBefore(end(student)))
                .min(Comparator.comparing((Sent one) -> score(one, horizon))
                        .reversed()
                        .thenComparing(this::isLate)
                        .thenComparing(one -> isLate(one) ? BigDecimal.ZERO : one.makespan()));
    }

    private boolean isLate(Sent one) {
        return !one.at().isBefore(deadlines.get(one.student()).plus(grace));
    }

    private BigDecimal score(Sent one, Instant horizon) {
        BigDecimal reference = least(one.exercise(), other -> other.at().isBefore(horizon), course.close)
                .orElse(BEST_BUILT_IN)
                .min(BEST_BUILT_IN);
        BigDecimal score = progress
                ? AS_LISTED
                        .subtract(one.makespan())
                        .max(BigDecimal.ZERO)
                        .multiply(BigDecimal.valueOf(65))
                        .divide(AS_LISTED.subtract(reference), 3, RoundingMode.DOWN)
                        .add(BigDecimal.valueOf(35))
                        .min(HUNDRED)
                : reference
                        .movePointRight(2)
                        .divide(one.makespan(), 3, RoundingMode.DOWN)
                        .min(HUNDRED);
        for (Instant begun = deadlines.get(one.student());
                isLate(one) && !begun.isAfter(one.at());
                begun = begun.plus(penaltyPeriod)) {
            score = score.subtract(new BigDecimal("2.5"));
        }
        return score.max(BigDecimal.ZERO);
    }

    private Optional<BigDecimal> least(int exercise, Predicate<Sent> test, Instant before) {
        return sent.stream()
                .filter(one -> one.exercise() == exercise
                        && one.makespan() != null
                        && !voided.contains(one.orders())
                        && one.at().isBefore(before))
                .filter(test)
                .map(Sent::makespan)
                .min(Comparator.naturalOrder());
    }
}
