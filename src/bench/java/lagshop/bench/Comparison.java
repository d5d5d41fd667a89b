package lagshop.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.InstanceReader;
import lagshop.format.ReadOptions;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.judge.Judge;
import lagshop.model.Instance;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.BenchmarkInstances;
import lagshop.testing.OddShape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the search and CP-SAT on the same instances, one after the other, and prints a Markdown table. */
@Command(name = "Comparison", mixinStandardHelpOptions = true)
public final class Comparison implements Callable<Integer> {
    private static final double CP_SAT_SECONDS = 10;
    private static final List<Family> SHAPES = List.of(
            Family.PROPORTIONATE,
            Family.CORRELATED,
            Family.TWO_DELAYS,
            Family.DRYING,
            Family.HEAVY_TAILED,
            Family.FIVE_PRODUCTS);

    enum Rival {
        LIVE,
        RECORDED,
        NONE
    }

    @Option(names = "--only", description = "A regular expression for the whole of the instances' names.")
    private Pattern only = Pattern.compile(".*");

    @Option(names = "--seconds", split = ",", description = "The search's time limits. Default: 1,10.")
    private double[] limits = {1, 10};

    @Option(names = "--cpsat", description = "live (the default), recorded or none.")
    private Rival rival = Rival.LIVE;

    @Option(names = "--jobs", split = ",", description = "Generate instances of these sizes in place of the 32 files.")
    private int[] sizes = {};

    @Option(
            names = "--shapes",
            description = "With --jobs, six further families and the odd shapes, not the files' eight.")
    private boolean shapes;

    @Option(names = "--folder", description = "Read the instances from this folder's CSV files.")
    private @Nullable Path folder;

    @Option(names = "--seeds", description = "With --jobs, seeds 1 to this of each family. Default: 1.")
    private int seeds = 1;

    private final Map<String, List<Reached>> columns = new LinkedHashMap<>();
    private int worseMakespans;
    private int worseBounds;
    private double longestShareOfLimit;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Comparison())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        List<String> titles = new ArrayList<>();
        Arrays.stream(limits).forEach(limit -> titles.add("search, " + limit + " s"));
        if (rival != Rival.NONE) {
            titles.add("CP-SAT, " + CP_SAT_SECONDS + " s");
        }
        titles.forEach(title -> columns.put(title, new ArrayList<>()));
        print("instance", titles.stream());
        print("---", titles.stream().map(title -> "---"));
        instances().forEach(instance -> {
            Iterator<Reached> row = compare(instance).iterator();
            columns.values().forEach(column -> column.add(row.next()));
        });
        print(
                "mean gap",
                columns.values().stream()
                        .map(column -> percent(
                                column.stream().mapToDouble(Reached::gapPercent).average())));
        print(
                "worst gap",
                columns.values().stream()
                        .map(column -> percent(
                                column.stream().mapToDouble(Reached::gapPercent).max())));
        print(
                "proven optimal",
                columns.values().stream()
                        .map(column -> column.stream().filter(Reached::optimal).count()));
        System.out.printf(Locale.ROOT, "%nThe longest search took %.1f%% of its limit.%n", 100 * longestShareOfLimit);
        if (rival != Rival.NONE) {
            System.out.println("CP-SAT beat " + worseMakespans + " makespans at the first limit, and " + worseBounds
                    + " bounds at the last.");
        }
        return 0;
    }

    private static String percent(OptionalDouble gap) {
        return String.format(Locale.ROOT, "%.3f%%", gap.orElse(0));
    }

    /** Each instance is made only when its turn comes, since a large one fills much of the heap. */
    private Stream<Instance> instances() throws IOException {
        Map<String, Supplier<Instance>> byName = new LinkedHashMap<>();
        List<String> files = BenchmarkInstances.recorded().stream()
                .map(BenchmarkInstances.Recorded::name)
                .toList();
        if (folder != null) {
            addFiles(folder, byName);
        } else if (sizes.length == 0) {
            files.forEach(name -> byName.put(name, () -> BenchmarkInstances.read(name)));
        }
        List<Family> families = shapes
                ? SHAPES
                : files.stream()
                        .map(name -> Family.named(name.substring(0, name.lastIndexOf('-'))))
                        .toList();
        for (int jobs : sizes) {
            IntStream.rangeClosed(1, seeds).forEach(seed -> {
                for (Family family : families) {
                    Recipe recipe = Recipe.of(family, jobs, seed);
                    byName.put(recipe.name(), recipe::generate);
                }
                for (OddShape shape : shapes ? List.of(OddShape.values()) : List.<OddShape>of()) {
                    byName.put(shape.instanceName(jobs, seed), () -> shape.generate(jobs, seed));
                }
            });
        }
        return byName.keySet().stream()
                .filter(only.asMatchPredicate())
                .map(name -> requireNonNull(byName.get(name)).get().named(name));
    }

    private static void addFiles(Path from, Map<String, Supplier<Instance>> byName) throws IOException {
        try (Stream<Path> listed = Files.list(from)) {
            for (Path file : listed.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".csv")) {
                    byte[] bytes = Files.readAllBytes(file);
                    byName.put(
                            name.replace(".csv", ""),
                            () -> InstanceReader.read(bytes, name, ReadOptions.commandLine())
                                    .value()
                                    .get(0));
                }
            }
        }
    }

    private List<Reached> compare(Instance instance) {
        List<Reached> row = new ArrayList<>();
        Arrays.stream(limits).forEach(limit -> row.add(search(instance, limit)));
        if (rival != Rival.NONE) {
            Reached cpSat = rival == Rival.LIVE ? CpSat.solve(instance, CP_SAT_SECONDS) : recorded(instance);
            if (row.stream().anyMatch(cpSat::contradicts)) {
                throw new IllegalStateException(instance.name() + ": CP-SAT's " + cpSat + " contradicts " + row);
            }
            worseMakespans += row.get(0).makespan() > cpSat.makespan() ? 1 : 0;
            worseBounds += row.get(row.size() - 1).bound() < cpSat.bound() ? 1 : 0;
            row.add(cpSat);
        }
        print(instance.name(), row.stream());
        return row;
    }

    private Reached search(Instance instance, double seconds) {
        long started = System.nanoTime();
        SearchResult result = new Search(instance, SearchSettings.of(Duration.ofMillis((long) (seconds * 1000)))).run();
        longestShareOfLimit = Math.max(longestShareOfLimit, (double) (System.nanoTime() - started) / 1e9 / seconds);
        BigDecimal judged = Judge.check(result.orders().schedule(instance)).requireMakespan();
        return new Reached(instance.ticks(judged), result.bounds().ticks());
    }

    private static Reached recorded(Instance instance) {
        return BenchmarkInstances.recorded().stream()
                .filter(recorded -> recorded.name().equals(instance.name()))
                .map(recorded -> new Reached(recorded.makespan(), recorded.bound()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Nothing is recorded for " + instance.name() + "; use --cpsat live or none."));
    }

    private static void print(String heading, Stream<?> cells) {
        System.out.println("| " + heading + " | "
                + String.join(" | ", cells.map(Object::toString).toList()) + " |");
    }
}
