package lagshop.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lagshop.cli.SolveBenchmark;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceWriter;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the tables of docs/speed.md. It needs target/lagshop.jar, a sort on the PATH, and the machine to itself. */
public final class Speed {
    private static final Path FOLDER = Path.of("target", "speed");
    private static final int ROUNDS = 5;

    private Speed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        for (int jobs : List.of(20, 100_000, 1_000_000)) {
            commands.put(label("solve", jobs), solve(file(jobs)));
        }
        commands.put(
                label("sort", 1_000_000),
                List.of("sort", "-t,", "-k4,4n", file(1_000_000).toString()));
        Map<String, Double> times = medians(commands);
        times.putAll(warmTimes());

        System.out.println("| Measurement | Time (ms) |\n|---|--:|");
        times.forEach((label, time) -> System.out.printf(Locale.ROOT, "| %s | %,.2f |%n", label, time));
        System.out.println("\n| Ratio | Measured | Target | Met |\n|---|--:|---|---|");
        printRatio(times, label("solve", 1_000_000), label("sort", 1_000_000), "at most", 2.5);
        printRatio(times, label("solve", 1_000_000), label("solve", 100_000), "at most", 13);
        printRatio(times, label("command", 1_000_000), label("command", 100_000), "at most", 13);
        for (String warm : List.of("special", "certified")) {
            printRatio(times, label(warm, 100_000), label(warm, 10_000), "at most", 13);
            printRatio(times, label(warm, 1_000_000), label(warm, 100_000), "at most", 13);
        }
        printRatio(times, label("literal", 10_000), label("special", 10_000), "at least", 100);
        printRatio(times, label("longestDelay", 1_000_000), label("special", 1_000_000), "at most", 1.5);
        times.put("a second", 1000.0);
        for (String block : List.of("block", "blockOnAnyTimes")) {
            printRatio(times, label(block, 1_000_000), "a second", "at most", 3);
        }
    }

    private static String label(String what, int jobs) {
        return String.format(Locale.ROOT, "%s, %,d jobs", what, jobs);
    }

    private static Path file(int jobs) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(jobs + ".csv");
        try (OutputStream out = Files.newOutputStream(file)) {
            InstanceWriter.write(SpecialBenchmark.instance(jobs), ExportFormat.CSV, out);
        }
        return file;
    }

    private static List<String> solve(Path file) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java,
                "-Xmx1g",
                "-jar",
                "target/lagshop.jar",
                "solve",
                file.toString(),
                "--algorithm",
                "special",
                "--json");
    }

    /** The commands take turns, so that a slow moment of the machine falls on all of them. */
    private static Map<String, Double> medians(Map<String, List<String>> commands)
            throws IOException, InterruptedException {
        Map<String, List<Double>> samples = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                samples.computeIfAbsent(command.getKey(), label -> new ArrayList<>())
                        .add(milliseconds(command.getValue()));
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        samples.forEach((label, times) ->
                medians.put(label, times.stream().sorted().toList().get(ROUNDS / 2)));
        return medians;
    }

    private static double milliseconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("LC_ALL", "C");
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        if (status != 0) {
            throw new IllegalStateException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static Map<String, Double> warmTimes() throws RunnerException {
        Map<String, Double> times = new LinkedHashMap<>();
        Runner runner = new Runner(new OptionsBuilder()
                .include(SpecialBenchmark.class.getName())
                .include(SolveBenchmark.class.getName())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        for (RunResult result : runner.run()) {
            int jobs = Integer.parseInt(
                    Objects.requireNonNullElse(result.getParams().getParam("jobs"), "10000"));
            times.put(
                    label(result.getPrimaryResult().getLabel(), jobs),
                    result.getPrimaryResult().getScore());
        }
        return times;
    }

    private static void printRatio(Map<String, Double> times, String slow, String fast, String side, double target) {
        double ratio = times.get(slow) / times.get(fast);
        boolean met = side.equals("at most") ? ratio <= target : ratio >= target;
        System.out.printf(
                Locale.ROOT,
                "| %s / %s | %.1f | %s %.1f | %s |%n",
                slow,
                fast,
                ratio,
                side,
                target,
                met ? "yes" : "no");
    }
}
