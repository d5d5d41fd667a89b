package lagshop.chart;

import lagshop.model.Machine;

/**
 * The heights within one track. Between the two machines' lanes each job has a row for its delay, in machine 1's order.
 * In the view by job there are no lanes, and a job's operations sit in its row.
 *
 * @param pitch the distance between rows
 */
record Lanes(double top, int rows, double pitch, double barHeight, boolean byJob) {
    private static final int HEADING = 42;
    private static final int PADDING = 8;
    private static final int MOST_ROOMY_ROWS = 60;

    /** @param stacked whether the chart holds other tracks too, and so has less room for this one */
    static Lanes of(double top, int rows, boolean stacked, boolean byJob) {
        if (byJob) {
            double pitch = rows <= MOST_ROOMY_ROWS ? 24 : 15;
            return new Lanes(top, rows, pitch, pitch - 5, true);
        }
        double room = stacked ? 108 : 190;
        return new Lanes(top, rows, Math.min(18, room / Math.max(1, rows)), stacked ? 32 : 44, false);
    }

    /** Whether there are few enough jobs to name each and to join it to its row. */
    boolean roomy() {
        return rows <= MOST_ROOMY_ROWS;
    }

    double bodyTop() {
        return top + HEADING;
    }

    double row(int row) {
        return bodyTop() + (byJob ? 0 : barHeight + PADDING) + (row + 0.5) * pitch;
    }

    double barTop(Machine machine, int row) {
        if (byJob) {
            return row(row) - barHeight / 2;
        }
        return machine == Machine.FIRST ? bodyTop() : bottom() - barHeight;
    }

    double bottom() {
        return bodyTop() + rows * pitch + (byJob ? 0 : 2 * (barHeight + PADDING));
    }
}
