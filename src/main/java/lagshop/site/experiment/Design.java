package lagshop.site.experiment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.http.Request;
import lagshop.site.text.Texts;
import lagshop.solve.Algorithm;

/**
 * What an experiment runs. Seeds count from 1, so the same design always gives the same results.
 *
 * @param againstQ whether to vary b under a = {@value #A}, for q = 0, 0.1, …, 1
 */
public record Design(Family family, List<Integer> sizes, int seeds, boolean againstQ) {
    public static final int MAX_SIZES = 6;
    public static final int MAX_SIZE = 10_000;
    public static final int MAX_SEEDS = 100;
    public static final int MAX_INSTANCES = 1200;
    public static final int MAX_JOBS = 2_000_000;
    static final Design FIRST_SHOWN = new Design(Family.FIXED, List.of(5, 10, 20, 50, 100, 200), 10, false);

    private static final int A = 100;
    private static final int Q_STEPS = 10;

    public Design {
        sizes = sizes.stream().distinct().sorted().toList();
        if (sizes.size() > MAX_SIZES) {
            throw new BadInputException("There are " + sizes.size() + " sizes; expected at most " + MAX_SIZES + ".");
        }
        if (againstQ && !family.takesTimes()) {
            throw new BadInputException("\"" + family.title()
                    + "\" has no times a and b to vary. Choose a family with fixed times, or plot against n.");
        }
        long repeats = (long) seeds * (againstQ ? Q_STEPS + 1 : 1);
        requireAtMost(repeats * sizes.size(), MAX_INSTANCES, "instance");
        requireAtMost(repeats * sizes.stream().mapToLong(size -> size).sum(), MAX_JOBS, "job");
    }

    private static void requireAtMost(long count, int most, String noun) {
        if (count > most) {
            throw new BadInputException("That makes " + Counts.count(count, noun) + " in all, past the limit of "
                    + Counts.grouped(most) + ". Take fewer seeds or sizes.");
        }
    }

    static Design of(Request request) {
        String against = request.parameter("against");
        if (!List.of("", "n", "q").contains(against)) {
            throw new BadInputException("\"against\" is \"" + Texts.shortened(against, 40) + "\"; expected n or q.");
        }
        return new Design(
                Family.named(request.parameter("family")),
                Arrays.stream(request.parameter("sizes").strip().split("[\\s,;]+", MAX_SIZE))
                        .map(size -> (int) Texts.number("A size", size, 1, MAX_SIZE))
                        .toList(),
                (int) Texts.number("The number of seeds", request.parameter("seeds"), 1, MAX_SEEDS),
                against.equals("q"));
    }

    public String sizesText() {
        return sizes.stream().map(String::valueOf).collect(joining(" "));
    }

    /** The design's one spelling, in links and as the key of its results. */
    public String query() {
        return "family=" + family.id() + "&sizes=" + sizesText().replace(' ', ',') + "&seeds=" + seeds + "&against="
                + (againstQ ? "q" : "n");
    }

    List<Recipe> recipes() {
        List<Recipe> recipes = new ArrayList<>();
        for (int size : sizes) {
            for (int step = 0; step <= (againstQ ? Q_STEPS : 0); step++) {
                for (int seed = 1; seed <= seeds; seed++) {
                    Recipe recipe = Recipe.of(family, size, seed);
                    recipes.add(againstQ ? recipe.withTimes(A, A - step * A / Q_STEPS) : recipe);
                }
            }
        }
        return recipes;
    }

    boolean hasFixedTimes() {
        return family.takesTimes() || family == Family.UNIT;
    }

    /** Those that apply to the whole family, and not to one of its instances by chance. */
    List<Algorithm> algorithms() {
        return Arrays.stream(Algorithm.values())
                .filter(algorithm -> switch (algorithm) {
                    case SPECIAL, LONGEST_DELAY -> hasFixedTimes();
                    case PROPORTIONATE -> family == Family.UNIT || family == Family.PROPORTIONATE;
                    case SHORT, JOHNSON, BLOCK -> true;
                })
                .toList();
    }
}
