package lagshop.chart;

import lagshop.model.Machine;

/** Draws one job: its two operations, its delay and its further wait. The script gantt-mover.js moves these same parts. */
record JobPainter(Svg svg, Track track, Axis axis, Lanes lanes, boolean movable) {
    /** Draws the parts; with {@code lit}, also a strip along each operation. */
    void paint(int job, int row, boolean marked, boolean lit) {
        if (track.schedule.has(Machine.FIRST, job)) {
            paintDelay(job, row, !lanes.byJob() && (lanes.roomy() || marked || movable));
        }
        for (Machine machine : Machine.values()) {
            if (track.shows(machine, job, axis)) {
                paintOperation(machine, job, row, lit);
            }
        }
        if (lanes.byJob()) {
            svg.tag("text", "note end small").set("x", -8).set("y", lanes.row(row) + 4);
            svg.text(Svg.shorten(track.instance().jobName(job), 8)).leave("text");
        }
    }

    private void paintDelay(int job, int row, boolean joined) {
        boolean arrives = track.schedule.has(Machine.SECOND, job);
        double left = axis.percent(track.end(Machine.FIRST, job));
        double ready = axis.percent(track.ready(job));
        double resumed = arrives ? axis.percent(track.start(Machine.SECOND, job)) : ready;
        double y = lanes.row(row);
        if (joined && track.shows(Machine.FIRST, job, axis)) {
            svg.line("drop", left, lanes.bodyTop() + lanes.barHeight(), left, y);
        }
        if (joined && track.shows(Machine.SECOND, job, axis)) {
            svg.line("drop", resumed, y, resumed, lanes.barTop(Machine.SECOND, row));
        }
        svg.line("delay", left, y, ready, y);
        if (resumed > ready || movable) {
            svg.line("wait", ready, y, resumed, y);
        }
        if (lanes.pitch() >= 18 && track.instance().delay(job) > 0) {
            String delay = track.instance().text(track.instance().delay(job));
            svg.label("amount middle " + LabelFit.of(delay + " ", ready - left), (left + ready) / 2, y + 4, delay);
        }
    }

    private void paintOperation(Machine machine, int job, int row, boolean lit) {
        double from = axis.percent(track.start(machine, job));
        double to = axis.percent(track.end(machine, job));
        double top = lanes.barTop(machine, row);
        // An operation too short to see between its neighbours sticks out of the lane.
        double overhang = !lanes.byJob() && to - from < (lanes.roomy() ? 0.4 : 0.04) ? 4 : 0;
        svg.box("op", from, to, top - overhang, lanes.barHeight() + 2 * overhang);
        if (lit) {
            svg.box("witness", from, to, witnessTop(lanes, machine, row), 4);
        }
        if (lanes.roomy() && !lanes.byJob()) {
            String name = Svg.shorten(track.instance().jobName(job), 12);
            svg.label(
                    "name middle " + LabelFit.ofName(name, to - from),
                    (from + to) / 2,
                    top + lanes.barHeight() / 2,
                    name);
        }
    }

    static double witnessTop(Lanes lanes, Machine machine, int row) {
        return lanes.barTop(machine, row) + (machine == Machine.FIRST ? -6 : lanes.barHeight() + 2);
    }
}
