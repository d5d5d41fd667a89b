package lagshop.bench.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Orders;
import lagshop.program.Execution;
import lagshop.program.Judgement;
import lagshop.program.Language;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.Outcome;
import lagshop.program.ProgramInput;
import lagshop.program.Source;
import lagshop.program.runner.Runner;
import lagshop.program.sandbox.SelfCheck;
import lagshop.site.contest.Contest;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.ResultStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.program.ProgramCourse;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.jdbi.v3.core.Handle;

/** What the sandbox costs for each test, how soon Try answers, and how pages fare while 300 programs wait. */
public final class ProgramLoad {
    private static final int STUDENTS = 300;
    private static final int HISTORY = 20;
    private static final int TESTS = 40;
    private static final Source STARTER = Language.PYTHON.starter();

    private ProgramLoad() {}

    public static void main(String[] arguments) throws Exception {
        AtomicInteger compilations = new AtomicInteger();
        Launcher sandbox = SelfCheck.provenSandboxes(1, List.of()).get(0);
        Launcher counting = new Launcher() {
            @Override
            public Execution run(List<String> command, Path folder, String input, Limits limits)
                    throws InterruptedException {
                return sandbox.run(command, folder, input, limits);
            }

            @Override
            public Execution compile(List<String> command, Path folder) throws InterruptedException {
                compilations.incrementAndGet();
                return sandbox.compile(command, folder);
            }
        };
        try (TestSite site = new TestSite()
                .withRunner(new Runner("bench", List.of(counting)))
                .start()) {
            overhead(site, compilations);
            tries(site);
            pages(site);
        }
    }

    private static ProgramCourse course(TestSite site, int tests) {
        return new ProgramCourse(
                site,
                site.account(Role.TEACHER),
                Map.of(
                        "programs",
                        Map.of("tests", List.of(Map.of("family", "general-long", "jobs", 50, "count", tests)))));
    }

    private static double millisUntil(Supplier<BooleanSupplier> begin) {
        long start = System.nanoTime();
        for (BooleanSupplier done = begin.get(); !done.getAsBoolean(); ) {
            LockSupport.parkNanos(20_000_000);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** From handing in to the score, so with the queue, the compiler, the judge and every commit. */
    private static void overhead(TestSite site, AtomicInteger compilations) throws IOException, InterruptedException {
        ProgramCourse course = course(site, TESTS);
        TestClient student = course.join();
        Path input = Files.writeString(
                Files.createTempFile("input", ""),
                ProgramInput.of(Recipe.of(Family.GENERAL_LONG, 50, 1).generate()));
        for (int round = 1; round <= 3; round++) {
            long start = System.nanoTime();
            for (int test = 0; test < TESTS; test++) {
                new ProcessBuilder("/usr/bin/python3", "-u", "src/main/resources/starters/solver.py", "2")
                        .redirectInput(input.toFile())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor();
            }
            double bare = (System.nanoTime() - start) / 1e6 / TESTS;
            double judged = millisUntil(() -> {
                        String id = course.handIn(student, STARTER.text());
                        return () -> ProgramCourse.program(student, id)
                                .get("state")
                                .asText()
                                .equals("done");
                    })
                    / TESTS;
            print(
                    "A test: bare %.1f ms, judged %.1f ms, overhead %.1f ms; %d compilations for %d programs",
                    bare, judged, judged - bare, compilations.get(), round);
        }
        Files.delete(input);
    }

    private static void tries(TestSite site) {
        ProgramCourse course = course(site, 1);
        TestClient student = course.join();
        DoubleSummaryStatistics times = IntStream.range(0, 10)
                .mapToDouble(any -> millisUntil(() -> {
                    String page = student.form(
                                    course.page + "/editor/try",
                                    "language",
                                    "py",
                                    "source",
                                    STARTER.text(),
                                    "instance",
                                    "A")
                            .location();
                    return () -> student.get(page).text().contains("Your makespan");
                }))
                .summaryStatistics();
        print("Try in Python: mean %.0f ms, slowest %.0f ms", times.getAverage(), times.getMax());
    }

    /** A term's worth of programs that have run, each with the jobs as listed on every test. */
    private static void addHistory(Handle handle, Contest contest, TestClient student) {
        List<String> tests = contest.requirePrograms().tests(Run.Purpose.PROVISIONAL);
        Orders listed = Orders.same(IntStream.range(0, 50).toArray());
        ResultStore.Details details = new ResultStore.Details(new Judgement(Outcome.OK, listed, ""), 10, "", "");
        for (int earlier = 0; earlier < HISTORY; earlier++) {
            Program program =
                    ProgramStore.insert(handle, contest.id(), student.user().id(), STARTER, Instant.EPOCH);
            Run run = RunStore.find(
                            handle,
                            RunStore.insert(handle, program, Run.Purpose.PROVISIONAL, tests, 2000, Instant.EPOCH))
                    .orElseThrow();
            tests.forEach(test -> ResultStore.add(
                    handle, run, test, details, contest.baselines().get(test).listed()));
            RunStore.finish(handle, run);
        }
    }

    /** Each program works for 50 ms on each of 5 tests, so scores keep arriving while 300 or more wait. */
    private static void pages(TestSite site) {
        ProgramCourse course = course(site, 5);
        List<TestClient> students =
                Stream.generate(course::join).limit(STUDENTS).toList();
        Contest contest = site.stores().contests().get(course.id);
        students.forEach(
                student -> site.stores().contests().change(course.id, handle -> addHistory(handle, contest, student)));
        String working = "import time\nwhile time.process_time() < 0.05: pass\n" + STARTER.text();
        List<String> ids = students.stream()
                .map(student -> course.handIn(student, working))
                .toList();
        students.stream().limit(150).forEach(student -> course.handIn(student, working + "\n"));
        List<TestEvents> watching = IntStream.range(0, STUDENTS)
                .mapToObj(one -> students.get(one).events("/programs/" + ids.get(one) + "/events"))
                .toList();
        Traffic traffic = new Traffic(site.site().port(), random -> {
            int one = random.nextInt(STUDENTS);
            List<String> paths = List.of(
                    "/",
                    course.page,
                    course.page + "/editor",
                    course.page + "/programs",
                    course.page + "/standings",
                    "/programs/" + ids.get(one),
                    "/api/v1/programs/" + ids.get(one));
            return Wire.request(
                    paths.get(random.nextInt(paths.size())), students.get(one).token(), "");
        });
        traffic.steady(100, Duration.ofSeconds(15)).join();
        print("Pages: %s", traffic.steady(100, Duration.ofSeconds(20)).join());
        print(
                "Still waiting: %d programs",
                course.stored().all().filter(course.stored()::isWaiting).count());
        watching.forEach(TestEvents::close);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
