package lagshop.chart;

import java.util.List;
import lagshop.bound.Bound;
import lagshop.bound.PriceBound;
import lagshop.bound.PriceCells;
import lagshop.bound.PriceMarket;
import lagshop.model.Instance;
import lagshop.model.Machine;

/** A price bound's two price curves on the time axis, with one job at its cheapest placement. */
public final class PriceChart implements Chart {
    private static final int FILE_WIDTH = 800;
    private static final int MOST_STEPS = 400;
    private static final int LANE = 70;
    private static final int TOP1 = 22;
    private static final int TOP2 = TOP1 + LANE + 40;
    private static final int AXIS = TOP2 + LANE;

    private final Instance instance;
    private final PriceBound bound;
    private final PriceMarket market;
    private final int job;
    private final long target;
    private final Axis axis;

    /**
     * The chart for one job, by its index.
     *
     * @throws BadInputException if the witness proves nothing about the instance
     */
    public PriceChart(Instance instance, PriceBound bound, int job) {
        this.instance = instance;
        this.bound = bound;
        this.target = Bound.of(instance, bound).ticks() - 1;
        this.market = new PriceMarket(
                instance, bound.prices1().size(), bound.prices2().size());
        this.job = job;
        this.axis = new Axis(0, bound.target().doubleValue());
    }

    @Override
    public String inline() {
        return draw().inline();
    }

    @Override
    public String file() {
        return draw().file(FILE_WIDTH);
    }

    private Drawing draw() {
        Svg svg = new Svg();
        axis.draw(svg, TOP1, AXIS, instance.time(1));
        paintPrices(svg, Machine.FIRST, TOP1);
        paintPrices(svg, Machine.SECOND, TOP2);
        long head = bound.cheapestEnd(instance, job, Machine.FIRST);
        long start2 = target - bound.cheapestEnd(instance, job, Machine.SECOND);
        double link = TOP1 + LANE + 10;
        svg.box("bought", x(head - instance.p1(job)), x(head), TOP1, LANE);
        svg.box("bought", x(start2), x(start2 + instance.p2(job)), TOP2, LANE);
        svg.tag("g", "plain").set("stroke-width", 3).enter();
        svg.line("drop", x(head), TOP1 + LANE, x(head), link);
        svg.line("delay", x(head), link, x(head + instance.delay(job)), link);
        svg.line("wait", x(head + instance.delay(job)), link, x(start2), link);
        svg.line("drop", x(start2), link, x(start2), TOP2);
        svg.leave("g");
        svg.label("strong haloed", 0, TOP1 - 8, "Price on machine 1");
        svg.label("strong haloed", 0, TOP2 - 8, "Price on machine 2");
        String placement = "job " + Svg.shorten(instance.jobName(job), 24) + " at its cheapest: machine 1 until "
                + instance.text(head) + ", machine 2 from " + instance.text(start2);
        return new Drawing(
                "prices",
                "The price of machine time up to " + instance.text(target) + ", with " + placement,
                svg.toString(),
                AXIS + 28,
                List.of(Drawing.Key.box("bought", placement), Drawing.Key.line("delay plain", "its delay")));
    }

    private double x(long ticks) {
        return axis.percent(instance.time(ticks).doubleValue());
    }

    private double pricePerTick(Machine machine, int cell) {
        return (double) (machine == Machine.FIRST ? bound.prices1() : bound.prices2()).get(cell)
                / market.cells(machine).grain();
    }

    /** Both curves share one scale. Machine 2's cells count back from the target. */
    private void paintPrices(Svg svg, Machine machine, double top) {
        boolean first = machine == Machine.FIRST;
        PriceCells cells = market.cells(machine);
        long work = first ? instance.total1() : instance.total2();
        double dearest = Math.max(pricePerTick(Machine.FIRST, 0), pricePerTick(Machine.SECOND, 0));
        int stride = 1 + cells.count() / MOST_STEPS;
        StringBuilder path = new StringBuilder(first ? "M0 100" : "M100 100");
        for (int cell = 0; cell < cells.count(); cell += stride) {
            long end = Math.min(work, Math.min(cells.count(), cell + stride) * cells.width() * cells.grain());
            Svg.appendNumber(path.append('V'), 100 - 100 * pricePerTick(machine, cell) / dearest);
            Svg.appendNumber(path.append('H'), x(first ? end : target - end));
        }
        svg.line("rule", 0, top + LANE, 100, top + LANE);
        svg.stretched(first ? "style-0" : "style-2", top, LANE);
        svg.tag("path", "price").set("d", path + "V100Z").end();
        svg.tag("path", "curve").set("d", path + "V100").end();
        svg.leave("svg");
    }
}
