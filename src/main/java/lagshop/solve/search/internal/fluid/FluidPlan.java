package lagshop.solve.search.internal.fluid;

import java.util.List;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * The fluid relaxation on one grid: prices, a target, and the placements that the groups choose at those prices. The
 * prices follow the overloads, and the target moves to the highest that the prices rule out. The dearer all prices are,
 * the sharper the choices, and the nearer the target comes to the relaxation's optimum.
 */
final class FluidPlan {
    private static final int UPDATES_PER_SURVEY = 8;
    private static final double TARGET_RATE = 0.3;

    /** By how much, in cells at the dearest price, the least payments should exceed the price of all the work. */
    private static final double MARGIN = 0.05;

    private static final int EFFORT_PER_PLACEMENT = 4;

    /** A cell's width in ticks. */
    final double width;

    final FluidSide[] sides;
    final List<Placements> placements;
    private final double[] odds;
    private final float[] positions;
    private double target;
    private int updates;
    private int run;

    private FluidPlan(double width, FluidSide[] sides, List<JobGroups.Group> groups, double target) {
        this.width = width;
        this.sides = sides;
        this.target = target;
        placements = groups.stream().map(group -> new Placements(group, width)).toList();
        odds = new double[sides[0].cells()];
        positions = new float[odds.length];
    }

    /** With so many cells on the busier side. */
    static FluidPlan first(TwoSidedInstance problem, int cells, JobGroups groups, int mostGroups, long target) {
        double width = (double) Math.max(problem.work[0], problem.work[1]) / cells;
        FluidSide[] sides = {
            new FluidSide((double) problem.work[0] / width), new FluidSide((double) problem.work[1] / width)
        };
        return new FluidPlan(width, sides, groups.split(mostGroups, width / 2), (double) target);
    }

    FluidPlan refined(JobGroups groups, int mostGroups) {
        return new FluidPlan(
                width / 2,
                new FluidSide[] {sides[0].refined(), sides[1].refined()},
                groups.split(mostGroups, width / 4),
                target);
    }

    /** The same prices and target, for these groups. */
    FluidPlan copy(List<JobGroups.Group> groups) {
        return new FluidPlan(width, new FluidSide[] {sides[0].copy(), sides[1].copy()}, groups, target);
    }

    List<JobGroups.Group> groups() {
        return placements.stream().map(group -> group.group).toList();
    }

    /** The sum of both sides' first prices. */
    double dearest() {
        return sides[0].dearest() + sides[1].dearest();
    }

    Placements.Spread spread(Placements group) {
        return group.spread(sides[0], sides[1], odds);
    }

    void anchor(Placements group, double draw) {
        group.anchor(sides[0], sides[1], odds, draw);
    }

    /** In ticks. */
    double target() {
        return target;
    }

    /**
     * One move of the prices and of the target. Returns its effort.
     *
     * @param dearest the sum of both sides' first prices
     * @param longestMove of the target, in cells
     * @param least with {@code most}, the ticks between which the target stays
     */
    long update(double dearest, double longestMove, long least, long most) {
        double factor = dearest / Math.max(1, dearest());
        sides[0].open(factor);
        sides[1].open(factor);
        boolean survey = updates++ % UPDATES_PER_SURVEY == 0;
        long looked = 2L * (sides[0].cells() + sides[1].cells());
        double payments = 0;
        for (Placements group : placements) {
            group.aimAt(target / width, sides[0], sides[1]);
            looked += survey ? group.survey(sides[0], sides[1], odds, positions) / 2 : 0;
            payments += group.load(sides[0], sides[1], odds);
            looked += group.positions.length + 4;
        }
        double surplus = (payments - sides[0].close() - sides[1].close()) / dearest - MARGIN;
        double move = Math.max(-longestMove, Math.min(longestMove, TARGET_RATE * surplus));
        target = Math.max((double) least, Math.min((double) most, target + move * width));
        run = sides[0].propose() + sides[1].propose() < 0 ? run / 2 : run + 1;
        sides[0].advance(run / (run + 3.0));
        sides[1].advance(run / (run + 3.0));
        return EFFORT_PER_PLACEMENT * looked;
    }
}
