package lagshop.site.hunt;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.chart.Plot;
import lagshop.model.Fraction;
import lagshop.model.Times;
import lagshop.site.submission.Ranking;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * The hunt's plot and leaderboards.
 *
 * @param entries all of them, the highest ratio first
 * @param band the band of q whose leaderboard is shown, from 1; 0 for the overall one
 * @param offered the instance that the form starts with, or empty
 */
public record HuntBoard(List<HuntEntry> entries, int band, String offered) {
    public static final int BANDS = 5;
    private static final int LISTED = 50;
    private static final int PLOTTED_PER_BAND = 60;

    /** A band includes its lower end, and the last one also q = 1. */
    static int bandOf(Fraction q) {
        return Math.min(BANDS, q.times(BANDS).roundedDown(0).intValueExact() + 1);
    }

    public static String bandName(int number) {
        return Fraction.of(number - 1L, BANDS).roundedDown(2)
                + (number == BANDS ? " ≤ q ≤ " : " ≤ q < ")
                + Fraction.of(number, BANDS).roundedDown(2);
    }

    private Stream<HuntEntry> in(int number) {
        return entries.stream().filter(entry -> number == 0 || bandOf(entry.q()) == number);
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
        List<HuntEntry> plotted = IntStream.rangeClosed(1, BANDS)
                .boxed()
                .flatMap(number -> in(number).limit(PLOTTED_PER_BAND))
                .toList();
        Plot plot = Plot.ofGuarantee("The hunt's entries under the curve of SPECIAL's guarantee")
                .points(
                        "found by the built-in search",
                        0,
                        plotted.stream()
                                .filter(entry -> entry.author().isSolver())
                                .map(HuntBoard::point)
                                .toList())
                .points(
                        "entered by people",
                        1,
                        plotted.stream()
                                .filter(entry -> !entry.author().isSolver())
                                .map(HuntBoard::point)
                                .toList());
        in(band).findFirst()
                .ifPresent(leader -> plot.callout(new Plot.Point(
                        leader.q().approximate(), leader.ratio().approximate(), Times.text(leader.shownRatio()))));
        return plot;
    }

    private static Plot.Point point(HuntEntry entry) {
        return new Plot.Point(
                entry.q().approximate(),
                entry.ratio().approximate(),
                entry.shownRatio() + " at q = " + entry.shownQ() + ", by "
                        + entry.author().title());
    }
}
