package lagshop.bench;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.judge.Judge;
import lagshop.model.Instance;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.BenchmarkInstances;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the search and CP-SAT on the same instances, one after the other, and prints a Markdown table. */
@Command(name = "Comparison", mixinStandardHelpOptions = true)
public final class Comparison implements Callable<Integer> {
    private static final double CP_SAT_SECONDS = 10;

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

    @Option(names = "--jobs", description = "Generate instances of this size in place of the 32 files.")
    private int jobs;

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
    public Integer call() {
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
                        .map(column -> String.format(
                                Locale.ROOT,
                                "%.3f%%",
                                column.stream()
                                        .mapToDouble(Reached::gapPercent)
                                        .average()
                                        .orElse(0))));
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

    private Stream<Instance> instances() {
        Stream<String> files = BenchmarkInstances.recorded().stream().map(BenchmarkInstances.Recorded::name);
        if (jobs == 0) {
            return files.filter(only.asMatchPredicate()).map(BenchmarkInstances::read);
        }
        return files.map(name -> Family.named(name.substring(0, name.lastIndexOf('-'))))
                .distinct()
                .flatMap(family -> IntStream.rangeClosed(1, seeds).mapToObj(seed -> Recipe.of(family, jobs, seed)))
                .filter(recipe -> only.matcher(recipe.name()).matches())
                .map(Recipe::generate);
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
