package lagshop.solve.search.internal.fluid;

import java.util.Arrays;

/**
 * How one group divides among its placements. A job's <em>slack</em> is the target less its own path; a placement spends
 * part of it before the job on side 0 and the rest on side 1. Its odds are e^−price, by the unit of work.
 */
final class Placements {
    /** A mean, and the mean distance from it. */
    record Spread(double mean, double distance) {}

    /** A placement this much dearer than the cheapest is left out until the next survey. */
    private static final double SURVEY_MARGIN = 24;

    private static final double NEGLIGIBLE = 12;
    private static final int ODDS_PER_UNIT = 64;
    private static final double[] ODDS = new double[(int) (NEGLIGIBLE * ODDS_PER_UNIT) + 2];

    static {
        Arrays.setAll(
                ODDS,
                index -> Math.max(0, StrictMath.exp(-(double) index / ODDS_PER_UNIT) - StrictMath.exp(-NEGLIGIBLE)));
    }

    final JobGroups.Group group;

    /** Where each placement lies, from 0 for the earliest on side 0 to 1 for the latest. */
    float[] positions = new float[0];

    /** The distance between neighbouring positions. */
    double spacing;

    private double cheapest;
    private final double length0;
    private final double length1;
    private final double delay;
    private final double span0;
    private final double span1;
    private double firstEdge0;
    private double firstEdge1;
    private double earliest;
    private double range;
    private double leastStart;
    private double mostStart = Double.MAX_VALUE;

    /** The one position near which the group must stay, or below 0 if it is free to divide. */
    private double anchor = -1;

    Placements(JobGroups.Group group, double width) {
        this.group = group;
        length0 = group.length0() / width;
        length1 = group.length1() / width;
        delay = group.delay() / width;
        span0 = Math.max(1, length0);
        span1 = Math.max(1, length1);
    }

    /** Times are in cells. */
    void aimAt(double target, FluidSide side0, FluidSide side1) {
        double latest0 = Math.max(0, side0.work - length0);
        double latest1 = Math.max(0, side1.work - length1);
        double slack = Math.max(0, Math.min(latest0 + latest1, target - delay - length0 - length1));
        earliest = Math.min(latest0, Math.max(leastStart, Math.min(mostStart, slack - latest1)));
        range = Math.max(0, Math.min(mostStart, Math.min(slack, latest0)) - earliest);
        firstEdge0 = earliest + (length0 - span0 + 1) / 2;
        firstEdge1 = Math.max(0, Math.min(latest1, slack - earliest)) + (length1 - span1 + 1) / 2;
    }

    /** From now on the group ends on side 0 between these times, in cells. */
    void confine(double floor, double limit) {
        leastStart = Math.max(0, floor - length0);
        mostStart = limit - length0;
    }

    /** How the group's end on side 0 is spread, in cells. */
    Spread spread(FluidSide side0, FluidSide side1, double[] odds) {
        double mean = meanPosition(side0, side1, odds);
        double total = 0;
        double distance = 0;
        for (int index = 0; index < positions.length; index++) {
            total += odds[index];
            distance += odds[index] * Math.abs(positions[index] - mean);
        }
        return new Spread(earliest + mean * range + length0, distance / total * range);
    }

    /** Looks at a placement in every cell, or in those beside its anchor, keeps the cheap ones, and returns how many it looked at. */
    int survey(FluidSide side0, FluidSide side1, double[] costs, float[] all) {
        int count = (int) range + 2;
        spacing = 1.0 / (count - 1);
        double first = 0;
        if (anchor >= 0) {
            // It follows its own mean, so that it slides to where it is cheaper.
            anchor = meanPosition(side0, side1, costs);
            count = Math.min(count, 3);
            first = Math.max(0, Math.min(1 - (count - 1) * spacing, anchor - spacing));
        }
        for (int index = 0; index < count; index++) {
            all[index] = (float) (first + index * spacing);
        }
        cheapest = price(all, count, side0, side1, costs);
        int kept = 0;
        for (int index = 0; index < count; index++) {
            if (costs[index] <= cheapest + SURVEY_MARGIN) {
                all[kept++] = all[index];
            }
        }
        positions = Arrays.copyOf(all, kept);
        return count;
    }

    private double meanPosition(FluidSide side0, FluidSide side1, double[] odds) {
        double total = weigh(side0, side1, odds);
        double sum = 0;
        for (int index = 0; index < positions.length; index++) {
            sum += positions[index] * odds[index];
        }
        return sum / total;
    }

    private double price(float[] at, int count, FluidSide side0, FluidSide side1, double[] costs) {
        double weight0 = length0 / (length0 + length1) / span0;
        double weight1 = length1 / (length0 + length1) / span1;
        double least = Double.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            double edge0 = firstEdge0 + at[index] * range;
            double edge1 = firstEdge1 - at[index] * range;
            double cost = weight0 * (side0.priceUpTo(edge0 + span0) - side0.priceUpTo(edge0))
                    + weight1 * (side1.priceUpTo(edge1 + span1) - side1.priceUpTo(edge1));
            costs[index] = cost;
            if (cost < least) {
                least = cost;
            }
        }
        return least;
    }

    /** Fills in the odds of each position, and returns their sum. */
    double weigh(FluidSide side0, FluidSide side1, double[] odds) {
        cheapest = price(positions, positions.length, side0, side1, odds);
        double sum = 0;
        for (int index = 0; index < positions.length; index++) {
            double above = (odds[index] - cheapest) * ODDS_PER_UNIT;
            int entry = (int) above;
            odds[index] = entry < ODDS.length - 1 ? ODDS[entry] + (above - entry) * (ODDS[entry + 1] - ODDS[entry]) : 0;
            sum += odds[index];
        }
        return sum;
    }

    /** From now on the group stays together, starting at a position drawn with its odds. */
    void anchor(FluidSide side0, FluidSide side1, double[] odds, double draw) {
        double left = draw * weigh(side0, side1, odds);
        int index = 0;
        for (; index < positions.length - 1 && left > odds[index]; index++) {
            left -= odds[index];
        }
        anchor = positions[index];
        positions = new float[] {positions[index]};
    }

    /** Takes over the anchor of this group in another plan. */
    void anchorLike(Placements other) {
        anchor = other.anchor;
        positions = new float[] {(float) anchor};
    }

    /** Places the group on both sides, and returns what it would pay at its cheapest placement. */
    double load(FluidSide side0, FluidSide side1, double[] odds) {
        double jobs = group.count() / weigh(side0, side1, odds);
        double density0 = jobs * length0 / span0;
        double density1 = jobs * length1 / span1;
        for (int index = 0; index < positions.length; index++) {
            if (odds[index] > 0) {
                double edge0 = firstEdge0 + positions[index] * range;
                double edge1 = firstEdge1 - positions[index] * range;
                side0.loadFrom(edge0, odds[index] * density0);
                side0.loadFrom(edge0 + span0, -odds[index] * density0);
                side1.loadFrom(edge1, odds[index] * density1);
                side1.loadFrom(edge1 + span1, -odds[index] * density1);
            }
        }
        return cheapest * (length0 + length1) * group.count();
    }
}
