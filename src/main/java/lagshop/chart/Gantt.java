package lagshop.chart;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lagshop.bound.Witness;
import lagshop.certificate.Certificate;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** One or more schedules of an instance on one time axis. The settings change this chart and return it. */
public final class Gantt implements Chart {
    private static final int FILE_WIDTH = 1100;
    private static final int TRACK_GAP = 26;

    private final List<Track> tracks;
    private @Nullable BigDecimal lowerBound;
    private @Nullable Certificate certificate;
    private @Nullable BigDecimal bestKnown;
    private @Nullable BitSet lit;
    private String litMeaning = "";
    private @Nullable Axis window;
    private boolean faded;
    private boolean byJob;
    private boolean movable;

    private Gantt(List<Track> tracks) {
        if (tracks.isEmpty()) {
            throw new IllegalArgumentException("A Gantt chart needs at least one schedule");
        }
        this.tracks = List.copyOf(tracks);
    }

    /** The tracks, from the top down. */
    public static Gantt of(List<Track> tracks) {
        return new Gantt(tracks);
    }

    public static Gantt of(Track... tracks) {
        return of(List.of(tracks));
    }

    /** The certified schedule, with the bound, the optimum's range and the guarantee's ceiling under its axis. */
    public static Gantt of(Certificate certificate) {
        String label = Algorithm.find(certificate.algorithm())
                .map(Algorithm::title)
                .orElse(certificate.algorithm().equals(Certificate.SEARCH) ? "Search" : "Best known");
        Gantt gantt = of(Track.of(label, certificate.schedule())).lowerBound(certificate.lowerBound());
        gantt.certificate = certificate;
        return gantt;
    }

    public Gantt lowerBound(BigDecimal bound) {
        lowerBound = bound;
        return this;
    }

    /** Ends a certificate's range of the optimum at this makespan of another schedule, if that is shorter. */
    public Gantt bestKnown(BigDecimal makespan) {
        bestKnown = makespan;
        return this;
    }

    /** Lights the jobs that a bound rests on, with a strip along their operations. */
    public Gantt witness(Witness witness) {
        return lit(witness.jobs(tracks.get(0).instance()), "jobs behind the " + witness.kind() + " bound");
    }

    /** Fades the jobs that are not lit. */
    public Gantt faded() {
        faded = true;
        return this;
    }

    /** Lights these jobs; the legend gives the meaning. */
    public Gantt lit(int[] jobs, String meaning) {
        BitSet chosen = new BitSet();
        Arrays.stream(jobs).forEach(chosen::set);
        lit = chosen;
        litMeaning = meaning;
        return this;
    }

    /** Shows only this stretch of time, in as much detail as its jobs allow. */
    public Gantt between(double from, double to) {
        if (!(Math.abs(from) < 1e22 && Math.abs(to) < 1e22 && from <= to)) {
            throw new BadInputException("The chart cannot run from " + from + " to " + to + ". Give two rising times.");
        }
        window = new Axis(from, to);
        return this;
    }

    /** Gives each job a row of its own, in place of the machines' lanes. */
    public Gantt byJob() {
        byJob = true;
        return this;
    }

    /** Keeps every part that the browser needs to move the jobs, also those that are empty for now. */
    public Gantt movable() {
        movable = true;
        return this;
    }

    @Override
    public String inline() {
        return draw().inline();
    }

    @Override
    public String file() {
        return draw().file(FILE_WIDTH);
    }

    /** The first schedule without any text, 1200 by 630 pixels, for link previews. */
    public byte[] png() {
        return PngPreview.png(tracks.get(0));
    }

    private Axis wholeAxis(@Nullable CertificateBand band) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        tracks.forEach(track -> extent.combine(track.extent()));
        extent.accept(lowerBound == null ? 0 : lowerBound.doubleValue());
        extent.accept(band == null ? 0 : band.axisEnd());
        return new Axis(extent.getMin(), extent.getMax());
    }

    private Drawing draw() {
        CertificateBand band = certificate == null
                ? null
                : new CertificateBand(
                        certificate,
                        bestKnown == null ? certificate.makespan() : bestKnown.min(certificate.makespan()));
        Axis whole = wholeAxis(band);
        Axis axis = window == null ? whole : window;
        List<TrackPainter> painters = new ArrayList<>();
        double bottom = -TRACK_GAP;
        for (Track track : tracks) {
            double top = bottom + TRACK_GAP;
            TrackPainter painter =
                    new TrackPainter(track, axis, lit, rows -> Lanes.of(top, rows, tracks.size() > 1, byJob));
            painters.add(painter);
            bottom = painter.lanes.bottom();
        }
        double bodyTop = painters.get(0).lanes.bodyTop();
        double axisY = bottom + (tracks.get(tracks.size() - 1).makespan == null ? 22 : 10);
        double height = axisY + 28;
        Svg svg = new Svg();
        BigDecimal tick = tracks.get(0).instance().time(1);
        // For zoom.js.
        svg.tag("g", "")
                .set("data-end", Double.toString(whole.to()))
                .set("data-tick", tick.toPlainString())
                .enter();
        axis.draw(svg, bodyTop, axisY, tick);
        svg.leave("g");
        BigDecimal bound = lowerBound != null && axis.touches(lowerBound.doubleValue(), lowerBound.doubleValue())
                ? lowerBound
                : null;
        painters.forEach(painter -> painter.paint(svg, bound, movable));
        if (bound != null && band == null) {
            double x = axis.percent(bound.doubleValue());
            svg.line("bound", x, height - 2, x, height + 16);
            TrackPainter.flag(svg, "bound-label", x, height + 12, "lower bound " + Times.text(bound));
            height += 20;
        }
        if (band != null) {
            band.paint(svg, axis, axisY, height);
            height += CertificateBand.HEIGHT;
        }
        return new Drawing(
                "gantt" + (byJob ? " by-job" : "") + (faded ? " faded" : ""),
                description(),
                svg.toString(),
                height,
                legend(painters));
    }

    private String description() {
        int jobs = tracks.get(0).instance().size();
        return tracks.stream()
                .map(track -> Svg.shorten(track.label, 60) + ", "
                        + (track.makespan == null ? track.remark() : "makespan " + Times.text(track.makespan)))
                .collect(joining("; ", "Gantt chart of " + jobs + (jobs == 1 ? " job: " : " jobs: "), ""));
    }

    private List<Drawing.Key> legend(List<TrackPainter> painters) {
        List<Drawing.Key> keys = new ArrayList<>();
        keys.add(Drawing.Key.line("delay plain", "delay"));
        keys.add(Drawing.Key.line("wait plain", "further wait"));
        keys.add(Drawing.Key.box("outline", "critical job"));
        Palette palette = new Palette(tracks.get(0).instance());
        if (palette.showsDelay()) {
            keys.add(palette.key());
        }
        if (lit != null) {
            keys.add(new Drawing.Key("<path class=\"witness\" d=\"M0 5H26V9H0Z\"/>", litMeaning));
        }
        if (tracks.stream().anyMatch(track -> track.makespan == null)) {
            keys.add(Drawing.Key.box("breach", "violation"));
        }
        painters.stream()
                .filter(painter -> painter.merged)
                .findFirst()
                .ifPresent(painter -> keys.add(
                        new Drawing.Key("<path class=\"rule\" d=\"M0 3H14M6 7H24M10 11H20\"/>", painter.sampleNote())));
        return keys;
    }
}
