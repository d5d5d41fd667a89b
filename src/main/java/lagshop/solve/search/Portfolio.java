package lagshop.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.bounding.PlacePricing;
import lagshop.solve.search.internal.bounding.WeightAscent;
import lagshop.solve.search.internal.exact.DeadlineSearch;
import lagshop.solve.search.internal.exact.ExactSearch;
import lagshop.solve.search.internal.exact.PlaceSearch;
import lagshop.solve.search.internal.exact.PrefixSearch;
import lagshop.solve.search.internal.exact.SplitForecast;
import lagshop.solve.search.internal.exact.SplitSearch;
import lagshop.solve.search.internal.exact.TargetSearch;
import lagshop.solve.search.internal.fluid.FluidDive;
import lagshop.solve.search.internal.fluid.FluidSearch;
import lagshop.solve.search.internal.local.Annealing;
import lagshop.solve.search.internal.local.Reopening;
import lagshop.solve.search.internal.local.SoftReordering;

/** Chooses the workers that suit an instance. */
final class Portfolio {
    /** A Newton step costs n³. */
    private static final int MAX_JOBS_FOR_PLACES = 300;

    private static final int MAX_JOBS_FOR_DEADLINES = 1000;

    /** A try costs n³. */
    private static final int MAX_JOBS_FOR_REOPENING = 300;

    /** Each local search holds its own schedule; this many jobs in all keep them within about 100 MB. */
    private static final int MAX_JOBS_IN_LOCAL_SEARCH = 3_000_000;

    private Portfolio() {}

    static List<Worker> of(TwoSidedInstance problem, Incumbent best, SearchSettings settings) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        List<Worker> workers = new ArrayList<>();
        // A price for each place does all that the fluid relaxation could.
        if (!problem.instance.hasFixedTimes() || problem.size > MAX_JOBS_FOR_PLACES) {
            workers.add(new FluidSearch(problem, best, random.split()));
        }
        if (FluidDive.suits(problem)) {
            workers.add(FluidSearch.forDives(problem, best, random.split()));
        }
        workers.add(new SoftReordering(problem, best, random.split()));
        workers.addAll(
                problem.instance.hasFixedTimes()
                        ? forFixedTimes(problem, best)
                        : forGeneralTimes(problem, best, settings.threads(), random));
        int annealers = Math.max(1, Math.min(settings.threads(), MAX_JOBS_IN_LOCAL_SEARCH / problem.size));
        for (int index = 0; index < annealers; index++) {
            workers.add(new Annealing(problem, best, random.split(), 1.0 / annealers));
        }
        return workers;
    }

    private static List<Worker> forFixedTimes(TwoSidedInstance problem, Incumbent best) {
        if (problem.size > MAX_JOBS_FOR_PLACES) {
            return List.of();
        }
        TargetSearch.Start places = (target, log) -> new PlaceSearch(problem, target, log);
        return List.of(new PlacePricing(
                problem,
                best,
                List.of(
                        ExactSearch.fromBelow(problem, best, places, 4),
                        ExactSearch.fromAbove(problem, best, places, () -> 0.25))));
    }

    private static List<Worker> forGeneralTimes(
            TwoSidedInstance problem, Incumbent best, int threads, SplittableRandom random) {
        List<Worker> workers = new ArrayList<>();

        // On few jobs a proof is in reach on every shape, so what leads to one gets nearly all the time.
        double fewJobs = fading(problem, PrefixSearch.JOBS_IN_REACH, 20);
        workers.add(new WeightAscent(problem, best));
        if (problem.size <= MAX_JOBS_FOR_DEADLINES) {
            TargetSearch.Start deadlines =
                    (target, log) -> new DeadlineSearch(problem, target, TwoSidedInstance.sides(best.orders()), log);
            double share = Math.max(10.0 / problem.size, 4 * fading(problem, 32, 4));
            workers.add(ExactSearch.fromAbove(problem, best, deadlines, () -> share));
            workers.add(ExactSearch.fromBelow(problem, best, deadlines, Math.min(0.3, share)));
        }
        for (int index = 0; index < threads && problem.size <= MAX_JOBS_FOR_REOPENING; index++) {
            workers.add(new Reopening(
                    problem, best, random.split(), (6 * fading(problem, 60, 2) + 24 * fewJobs) / threads));
        }
        if (problem.size <= SplitSearch.MAX_JOBS) {
            double splitShare = 24 * fading(problem, 22, 8) + 100 * fewJobs;
            TargetSearch.Start splits = (target, log) -> new SplitSearch(problem, target, log);
            workers.addAll(ExactSearch.fromAbove(problem, best, splits, () -> splitShare)
                    .withPartners(threads));
        }
        if (problem.size <= PrefixSearch.MAX_JOBS) {
            SplitForecast forecast = new SplitForecast(problem, best);
            TargetSearch.Start prefixes = (target, log) -> new PrefixSearch(problem, target, log);
            workers.addAll(
                    ExactSearch.fromAbove(problem, best, prefixes, () -> fewJobs * (forecast.isLong() ? 2500 : 14))
                            .withPartners(threads));
        }
        return workers;
    }

    /** 1 up to the size at which a method does best, and then falling, so that little is left of it at its limit. */
    private static double fading(TwoSidedInstance problem, int size, int power) {
        return Math.min(1, StrictMath.pow((double) size / problem.size, power));
    }
}
