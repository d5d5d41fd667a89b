package lagshop.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import lagshop.db.DatabaseLocation;
import lagshop.testing.Homework;
import lagshop.testing.TestServer;

/**
 * Deadline night on loopback, against the real jar with a 512 MB heap and no rate limits. The arguments are the number of
 * submissions in the database (200000), and the parts to run (submit pages streams bare).
 */
public final class Load {

    private static final List<String> PARTS = List.of("submit", "pages", "streams", "bare");
    private static final int CLIENTS = 32;
    private static final int STREAMS = 1000;
    private static final int STEADY_RATE = 50;
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final Duration MEASURE = Duration.ofSeconds(15);

    private final Campus campus;
    private final int port;

    private Load(Campus campus, int port) {
        this.campus = campus;
        this.port = port;
    }

    public static void main(String[] arguments) throws IOException {
        int submissions = arguments.length == 0 ? 200_000 : Integer.parseInt(arguments[0]);
        List<String> parts = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : PARTS;
        Path built = Files.createDirectories(Path.of("target", "load", Integer.toString(submissions)));
        Campus campus = Campus.in(built, submissions);
        Path folder = Files.createTempDirectory(built.getParent(), "run");
        try {
            copyToDisk(built.resolve("lagshop.mv.db"), folder.resolve("lagshop.mv.db"));
            try (TestServer server = TestServer.on(DatabaseLocation.in(folder), "--keep-backups", "0")) {
                new Load(campus, server.port()).run(parts);
            }
            if (parts.contains("bare")) {
                bare(Files.createDirectory(folder.resolve("bare")));
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Otherwise the server's first sync would have to write all of the copy. */
    private static void copyToDisk(Path from, Path to) throws IOException {
        try (FileChannel copy = FileChannel.open(Files.copy(from, to), StandardOpenOption.WRITE)) {
            copy.force(true);
        }
    }

    private static void report(String what, Object outcome) {
        System.out.printf("%-44s %s%n", what, outcome);
    }

    private void run(List<String> parts) throws IOException {
        if (parts.contains("submit")) {
            Traffic open = submissions(campus::openPath, Campus.SOLVED, Homework::attempt);
            Traffic contest = submissions(campus::contestPath, Campus.SOLVED, Homework::attempt);
            open.flatOut(CLIENTS, WARM_UP);
            contest.flatOut(CLIENTS, WARM_UP);
            report("submissions to open boards", open.flatOut(CLIENTS, MEASURE));
            report("submissions to the contest", contest.flatOut(CLIENTS, MEASURE));
        }
        // These are better than most of the history, so that nearly every one changes the page that is being read.
        Traffic improvingContest = submissions(campus::contestPath, Campus.SOLVED, Homework::goodAttempt);
        if (parts.contains("pages")) {
            page(
                    "an instance's page",
                    "/i/" + campus.instances().get(0),
                    submissions(campus::openPath, 1, Homework::goodAttempt));
            page("the standings", "/c/" + campus.contest() + "/standings", improvingContest);
        }
        if (parts.contains("streams")) {
            streams(improvingContest);
        }
    }

    private Traffic submissions(
            IntFunction<String> path, int instances, BiFunction<Homework, SplittableRandom, Homework.Attempt> solver) {
        return new Traffic(port, random -> {
            int index = random.nextInt(instances);
            return Wire.request(
                    path.apply(index),
                    campus.anyToken(random),
                    solver.apply(Campus.HOMEWORK.get(index), random).csv());
        });
    }

    private void page(String what, String path, Traffic submissions) {
        Traffic readers = new Traffic(port, random -> Wire.request(path, campus.anyToken(random), ""));
        CompletableFuture<Traffic.Outcome> meanwhile = submissions.steady(STEADY_RATE, WARM_UP.plus(MEASURE));
        readers.steady(STEADY_RATE, WARM_UP).join();
        report(what, readers.steady(STEADY_RATE, MEASURE).join());
        report("  submissions meanwhile", meanwhile.join());
    }

    /** A student who alone solves the untried instance leaps to the first page. The time runs from sending that. */
    private void streams(Traffic submissions) throws IOException {
        try (Listeners listeners = new Listeners(
                        port,
                        "/c/" + campus.contest() + "/standings/events",
                        campus.tokens().subList(0, STREAMS));
                Wire wire = new Wire(port)) {
            listeners.awaitEverywhere("</table>");
            CompletableFuture<Traffic.Outcome> meanwhile = submissions.steady(STEADY_RATE, MEASURE);
            List<Long> millis = new ArrayList<>();
            for (int student = 0; !meanwhile.isDone(); student++) {
                // Idle time at the end gives it a makespan that appears nowhere else on the page.
                Homework.Attempt marked = Campus.HOMEWORK.get(Campus.SOLVED).attemptEndingAt(77_000 + student);
                long start = System.nanoTime();
                if (wire.send(Wire.request(
                                campus.contestPath(Campus.SOLVED),
                                campus.tokens().get(student),
                                marked.csv()))
                        != 201) {
                    throw new IOException("A submission was refused");
                }
                listeners.awaitEverywhere(">" + marked.makespan() + "<");
                millis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            }
            report(
                    "an update to all of 1,000 streams",
                    "slowest of " + millis.size() + ": " + Collections.max(millis) + " ms");
            report("  submissions meanwhile", meanwhile.join());
        }
    }

    private static void bare(Path folder) throws IOException {
        Process server = new ProcessBuilder(
                        TestServer.java(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BareServer.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            int port = Integer.parseInt(server.inputReader(UTF_8).readLine());
            for (String route : List.of(BareServer.PLAIN, BareServer.QUEUED)) {
                Traffic bodies = new Traffic(
                        port,
                        random -> Wire.request(
                                route,
                                "none",
                                Campus.HOMEWORK.get(0).attempt(random).csv()));
                bodies.flatOut(CLIENTS, WARM_UP);
                report("the bare route " + route, bodies.flatOut(CLIENTS, WARM_UP));
            }
        } finally {
            server.destroyForcibly().onExit().join();
        }
    }
}
