package lagshop.site.hunt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.chart.Plot;
import lagshop.model.Fraction;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.submission.Ranking;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * The hunt's plot and leaderboards.
 *
 * @param all every entry on every board
 * @param jobs the most jobs that an entry may have here; 0 for any number
 * @param band the band of q whose leaderboard is shown, from 1; 0 for the overall one
 * @param offered the instance that the form starts with, or empty
 */
public record HuntBoard(List<HuntEntry> all, HuntTarget hunted, int jobs, int band, String offered) {
    public static final int BANDS = 5;
    public static final List<Integer> SIZES = List.of(6, 12, 40);
    private static final int LISTED = 50;
    private static final int PLOTTED_PER_GROUP = 60;

    /** A band includes its lower end, and the last one also q = 1. */
    static int bandOf(Fraction q) {
        return Math.min(BANDS, q.times(BANDS).roundedDown(0).intValueExact() + 1);
    }

    public static String bandName(int number) {
        return Fraction.of(number - 1L, BANDS).roundedDown(2)
                + (number == BANDS ? " ≤ q ≤ " : " ≤ q < ")
                + Fraction.of(number, BANDS).roundedDown(2);
    }

    /** The entries for what is hunted and of the chosen size: the highest ratio first, and among equals the earliest. */
    List<HuntEntry> entries() {
        return all.stream()
                .filter(entry -> entry.hunted().equals(hunted)
                        && (jobs == 0 || entry.instance().jobCount() <= jobs))
                .sorted(Comparator.comparing(HuntEntry::ratio).reversed().thenComparingLong(HuntEntry::seq))
                .toList();
    }

    /** From all boards, so that none is missed. */
    public List<HuntEntry> refutations() {
        return all.stream().filter(HuntEntry::refutesProof).toList();
    }

    public String query(HuntTarget other, int otherJobs, int otherBand) {
        return "?algorithm=" + other.id() + (otherJobs == 0 ? "" : "&jobs=" + otherJobs)
                + (otherBand == 0 ? "" : "&band=" + otherBand);
    }

    private Stream<HuntEntry> in(int number) {
        return entries().stream().filter(entry -> number == 0 || (entry.q() != null && bandOf(entry.q()) == number));
    }

    /** The leaders of the chosen band and all of the viewer's own entries in it. Equal ratios share a rank. */
    public List<Ranking.Ranked<HuntEntry>> ranked(@Nullable User viewer) {
        List<Ranking.Ranked<HuntEntry>> ranked = Ranking.of(in(band).toList(), HuntEntry::ratio, entry -> false);
        return IntStream.range(0, ranked.size())
                .filter(place ->
                        place < LISTED || ranked.get(place).row().author().is(Optional.ofNullable(viewer)))
                .mapToObj(ranked::get)
                .toList();
    }

    public Plot plot() {
        // The best from each part of the axis.
        List<HuntEntry> plotted = entries().stream()
                .collect(Collectors.groupingBy(entry -> (int) (BANDS * x(entry)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(group -> group.stream().limit(PLOTTED_PER_GROUP))
                .toList();
        Plot plot = ceilings(plotted)
                .including(1)
                .points(
                        "found by the built-in search",
                        0,
                        plotted.stream()
                                .filter(entry -> entry.author().isSolver())
                                .map(this::point)
                                .toList())
                .points(
                        "entered by people",
                        1,
                        plotted.stream()
                                .filter(entry -> !entry.author().isSolver())
                                .map(this::point)
                                .toList());
        in(band).findFirst()
                .ifPresent(leader -> plot.callout(
                        new Plot.Point(x(leader), leader.ratio().approximate(), Times.text(leader.shownRatio()))));
        return plot;
    }

    private Plot ceilings(List<HuntEntry> plotted) {
        String description = "The hunt's entries for " + hunted.title() + ", under what is proven";
        if (hunted.equals(HuntTarget.SPECIAL)) {
            return Plot.ofGuarantee(description);
        } else if (hunted.needsFixedTimes()) {
            return new Plot(description, "q = (a − b) / a", "ratio")
                    .limit(
                            "the proven ceiling",
                            IntStream.rangeClosed(0, 100)
                                    .mapToObj(step -> new Plot.Point(
                                            step / 100.0,
                                            hunted.ceiling(Fraction.of(step, 100))
                                                    .approximate(),
                                            ""))
                                    .toList());
        }
        double end = plotted.stream().mapToDouble(this::x).reduce(2, Math::max);
        double ceiling = hunted.ceiling(null).approximate();
        return new Plot(description, "jobs, on a logarithmic scale", "ratio")
                .ticks(IntStream.of(1, 6, 40, 1000, 100_000)
                        .mapToObj(size -> new Plot.Point(Math.log10(size), 0, Counts.grouped(size)))
                        .filter(tick -> tick.x() <= end)
                        .toList())
                .limit("the proven ceiling", List.of(new Plot.Point(0, ceiling, ""), new Plot.Point(end, ceiling, "")));
    }

    private double x(HuntEntry entry) {
        return hunted.needsFixedTimes() && entry.q() != null
                ? entry.q().approximate()
                : Math.log10(entry.instance().jobCount());
    }

    private Plot.Point point(HuntEntry entry) {
        return new Plot.Point(
                x(entry),
                entry.ratio().approximate(),
                entry.shownRatio() + " with " + Counts.count(entry.instance().jobCount(), "job")
                        + (entry.q() == null ? "" : " at q = " + entry.shownQ()) + ", by "
                        + entry.author().title());
    }
}
