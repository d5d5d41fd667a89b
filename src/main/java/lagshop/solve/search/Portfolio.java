package lagshop.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** Chooses the workers that suit an instance. */
final class Portfolio {
    /** A Newton step costs n³. */
    private static final int MAX_JOBS_FOR_PLACES = 300;

    private static final int MAX_JOBS_FOR_DEADLINES = 1000;

    /** Up to here exact search usually ends in a proof, so it gets most of the time. */
    private static final int SMALL = 32;

    /** Beyond this, on general times, prices gain nothing on the weighted bound. */
    private static final int MAX_JOBS_FOR_GENERAL_PRICES = 500;

    /** Each local search holds its own schedule; this many jobs in all keep them within about 100 MB. */
    private static final int MAX_JOBS_IN_LOCAL_SEARCH = 3_000_000;

    private Portfolio() {}

    static List<Worker> of(Shop shop, Incumbent best, SearchSettings settings) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        List<Worker> workers = new ArrayList<>();
        workers.add(new SoftReordering(shop, best, random.split()));
        workers.addAll(shop.instance.hasFixedTimes() ? forFixedTimes(shop, best) : forGeneralTimes(shop, best));
        int annealers = Math.max(1, Math.min(settings.threads(), MAX_JOBS_IN_LOCAL_SEARCH / shop.size));
        for (int index = 0; index < annealers; index++) {
            workers.add(new Annealing(shop, best, random.split(), 1.0 / annealers));
        }
        return workers;
    }

    private static List<Worker> forFixedTimes(Shop shop, Incumbent best) {
        if (shop.size > MAX_JOBS_FOR_PLACES) {
            return List.of(new PriceAscent(shop, best, 2));
        }
        LongFunction<Decision> places = target -> new PlaceSearch(shop, target);
        return List.of(new PlacePricing(
                shop,
                best,
                List.of(
                        ExactSearch.fromBelow(shop, best, places, 4),
                        ExactSearch.fromAbove(shop, best, places, 0.25))));
    }

    private static List<Worker> forGeneralTimes(Shop shop, Incumbent best) {
        List<Worker> workers = new ArrayList<>();
        workers.add(new WeightAscent(
                shop,
                best,
                shop.size > MAX_JOBS_FOR_GENERAL_PRICES ? List.of() : List.of(new PriceAscent(shop, best, 0.5))));
        if (shop.size <= MAX_JOBS_FOR_DEADLINES) {
            LongFunction<Decision> deadlines = target -> new DeadlineSearch(shop, target, Shop.sides(best.orders()));
            double share = shop.size <= SMALL ? 4 : 10.0 / shop.size;
            workers.add(ExactSearch.fromAbove(shop, best, deadlines, share));
            workers.add(ExactSearch.fromBelow(shop, best, deadlines, Math.min(0.3, share)));
        }
        return workers;
    }
}
