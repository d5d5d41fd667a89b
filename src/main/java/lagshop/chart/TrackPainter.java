package lagshop.chart;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lagshop.judge.Violation;
import lagshop.model.Machine;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** Draws one schedule: its heading, its lanes, its jobs, its makespan and its violations. */
final class TrackPainter {
    /** Past this many jobs on the axis, operations are merged and only a sample of the jobs gets a row. */
    static final int MOST_DETAILED_JOBS = 250;

    private static final int SAMPLED_ROWS = 120;

    /** Where more jobs than this are critical, none is marked, since the mark would single nothing out. */
    static final int MOST_MARKED_JOBS = 8;

    final Lanes lanes;
    final boolean merged;

    private final Track track;
    private final Axis axis;
    private final Palette palette;
    private final @Nullable BitSet lit;
    private final BitSet marked = new BitSet();
    private final int[] rows;
    private final int jobCount;

    TrackPainter(Track track, Axis axis, @Nullable BitSet lit, IntFunction<Lanes> lanesForRows) {
        this.track = track;
        this.axis = axis;
        this.lit = lit;
        this.palette = new Palette(track.instance());
        track.critical.stream()
                .limit(track.critical.cardinality() <= MOST_MARKED_JOBS ? MOST_MARKED_JOBS : 1)
                .forEach(marked::set);
        int[] jobs = track.jobsOn(axis);
        this.jobCount = jobs.length;
        this.merged = jobs.length > MOST_DETAILED_JOBS;
        int stride = merged ? (jobs.length + SAMPLED_ROWS - 1) / SAMPLED_ROWS : 1;
        this.rows = IntStream.range(0, jobs.length)
                .filter(place -> place % stride == 0 || marked.get(jobs[place]))
                .map(place -> jobs[place])
                .toArray();
        this.lanes = lanesForRows.apply(rows.length);
    }

    String sampleNote() {
        return String.format(Locale.ROOT, "rows show %d of %,d jobs", rows.length, jobCount);
    }

    void paint(Svg svg, @Nullable BigDecimal bound, boolean movable) {
        svg.tag(
                "g",
                "track" + (lanes.roomy() ? "" : " dense") + (merged ? " merged" : "")
                        + (track.makespan == null ? " faulty" : ""));
        svg.set("stroke-width", Math.max(0.9, Math.min(4, lanes.pitch() * 0.4)));
        if (movable) {
            svg.set("data-first-row", Double.toString(lanes.row(0))).set("data-pitch", Double.toString(lanes.pitch()));
            svg.set("data-lane-tops", lanes.barTop(Machine.FIRST, 0) + " " + lanes.barTop(Machine.SECOND, 0));
            svg.set("data-bar-height", lanes.barHeight());
        }
        svg.enter();
        paintHeading(svg);
        if (!lanes.byJob()) {
            for (Machine machine : Machine.values()) {
                paintLane(svg, machine);
            }
        }
        // The bound's line passes behind jobs that have names, and in front of jobs so dense that they would hide it.
        paintBound(svg, lanes.roomy() ? bound : null);
        paintJobs(svg, movable);
        paintBound(svg, lanes.roomy() ? null : bound);
        paintMakespan(svg);
        paintViolations(svg);
        svg.leave("g");
    }

    private void paintHeading(Svg svg) {
        String label = Svg.shorten(track.label, 36);
        svg.tag("text", "").set("y", lanes.top() + 14).enter();
        svg.tag("tspan", "track-title").text(label).leave("tspan");
        svg.tag("tspan", (track.makespan == null ? "fault " : "note ") + LabelFit.of(label + track.remark(), 110));
        svg.set("dx", label.isEmpty() ? 0 : 10)
                .text(track.remark())
                .leave("tspan")
                .leave("text");
    }

    private void paintLane(Svg svg, Machine machine) {
        double top = lanes.barTop(machine, 0);
        svg.box("lane", 0, 100, top, lanes.barHeight());
        svg.tag("text", "note end")
                .set("x", -8)
                .set("y", top + lanes.barHeight() / 2 + 5)
                .text("M");
        svg.tag("tspan", "fit-2").text("achine ").leave("tspan").markup(machine.number() + "</text>");
        if (!merged) {
            return;
        }
        for (MergedOperations.Run run : MergedOperations.of(track, machine, axis, palette, job -> true)) {
            svg.box("run " + run.colour(), run.from(), run.to(), top, lanes.barHeight());
        }
        if (lit != null) {
            for (MergedOperations.Run run : MergedOperations.of(track, machine, axis, palette, lit::get)) {
                svg.box("witness", run.from(), run.to(), JobPainter.witnessTop(lanes, machine, 0), 4);
            }
        }
    }

    private void paintJobs(Svg svg, boolean movable) {
        JobPainter painter = new JobPainter(svg, track, axis, lanes, movable);
        // The marked jobs come last, so that no neighbour covers their outline.
        for (boolean critical : new boolean[] {false, true}) {
            for (int row = 0; row < rows.length; row++) {
                int job = rows[row];
                if (marked.get(job) == critical) {
                    boolean isLit = lit != null && lit.get(job);
                    svg.tag(
                            "g",
                            "job " + palette.of(job) + (critical ? " critical" : "")
                                    + (lit == null || isLit ? "" : " dim"));
                    svg.set("data-job", job).enter().title(track.describe(job));
                    painter.paint(job, row, critical, isLit && !merged && !lanes.byJob());
                    svg.leave("g");
                }
            }
        }
    }

    private void paintBound(Svg svg, @Nullable BigDecimal bound) {
        if (bound != null) {
            double x = axis.percent(bound.doubleValue());
            svg.line("bound", x, lanes.bodyTop() - 4, x, lanes.bottom() + 16);
        }
    }

    private void paintMakespan(Svg svg) {
        BigDecimal makespan = track.makespan;
        if (makespan != null && axis.touches(makespan.doubleValue() * (1 - 1e-12), makespan.doubleValue())) {
            double x = axis.percent(makespan.doubleValue());
            svg.line("makespan", x, lanes.bodyTop() - 22, x, lanes.bottom() + 10);
            flag(svg, "makespan-label", x, lanes.bodyTop() - 10, "makespan " + Times.text(makespan));
        }
    }

    /** Writes beside a vertical line, on the side that has more room. */
    static void flag(Svg svg, String classes, double x, double y, String text) {
        svg.tag("text", classes + (x > 50 ? " end" : "")).percent("x", x).set("dx", x > 50 ? -6 : 6);
        svg.set("y", y).text(Svg.shorten(text, 32)).leave("text");
    }

    private void paintViolations(Svg svg) {
        for (int index = track.violations.size() - 1; index >= 0; index--) {
            Violation violation = track.violations.get(index);
            Violation.Place place = violation.place();
            if (place == null
                    || !axis.touches(place.from().doubleValue(), place.to().doubleValue())) {
                continue;
            }
            double from = axis.percent(place.from().doubleValue());
            double to = axis.percent(place.to().doubleValue());
            double top = lanes.barTop(place.machine(), rowOf(violation));
            double badge = place.machine() == Machine.FIRST ? top - 10 : top + lanes.barHeight() + 10;
            svg.tag("g", "violation").enter().title(Svg.shorten(violation.message(), 200));
            svg.box("breach", from, to, top - 2, lanes.barHeight() + 4);
            svg.tag("circle", "")
                    .percent("cx", (from + to) / 2)
                    .set("cy", badge)
                    .set("r", 10)
                    .end();
            svg.label("middle small", (from + to) / 2, badge + 4, Integer.toString(index + 1));
            svg.leave("g");
        }
    }

    private int rowOf(Violation violation) {
        int job = track.instance()
                .names()
                .indexOf(violation.jobs().get(violation.jobs().size() - 1));
        return IntStream.range(0, rows.length)
                .filter(row -> rows[row] == job)
                .findFirst()
                .orElse(0);
    }
}
