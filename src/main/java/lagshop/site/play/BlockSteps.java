package lagshop.site.play;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lagshop.bound.internal.BlockSchedules;
import lagshop.chart.Gantt;
import lagshop.chart.Plot;
import lagshop.chart.Track;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.instance.StoredInstance;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.Block;

/** The steps of block on one instance: the block schedules for a chosen target, and then the bisection. */
public final class BlockSteps {
    private static final int PLOTTED_TARGETS = 50;

    public final StoredInstance stored;
    public final Instance instance;

    private final Block block;
    private final Block.Try shown;
    private final long least;
    private final long most;
    private final List<Block.Try> samples;

    /** @param typed the target, in the instance's unit; empty for the one that gave the algorithm's result */
    BlockSteps(StoredInstance stored, Instance instance, String typed) {
        this.stored = stored;
        this.instance = instance;
        this.block = new Block(instance);
        this.least = Block.lambda(instance);
        this.most = Math.max(least + 1, block.best().makespan());
        this.shown = typed.isEmpty() ? block.best() : block.at(ticks(new BigDecimal(typed)));
        this.samples = LongStream.concat(
                        LongStream.rangeClosed(0, PLOTTED_TARGETS)
                                .map(step -> least + (most - least) * step / PLOTTED_TARGETS),
                        LongStream.concat(
                                LongStream.of(shown.target()),
                                block.tries().stream().mapToLong(Block.Try::target)))
                .distinct()
                .sorted()
                .mapToObj(block::at)
                .toList();
    }

    private long ticks(BigDecimal target) {
        if (target.compareTo(instance.time(least)) < 0 || target.compareTo(instance.time(most)) > 0) {
            throw new BadInputException("The target is " + target + "; expected " + least() + " to " + most() + ".");
        }
        return instance.ticks(target.setScale(instance.decimals(), RoundingMode.FLOOR));
    }

    public String least() {
        return instance.text(least);
    }

    public String most() {
        return instance.text(most);
    }

    public String target() {
        return instance.text(shown.target());
    }

    /** So many halves of a target. */
    public String halves(int count, long target) {
        return Times.text(instance.time(count * target).divide(BigDecimal.valueOf(2)));
    }

    private int[] longJobs() {
        return IntStream.range(0, instance.size())
                .filter(job -> BlockSchedules.isLong(instance, job, shown.target()))
                .toArray();
    }

    public String splitting() {
        int[] jobs = longJobs();
        String half = halves(1, shown.target());
        String rule =
                "A job is long if its two operations and its delay take more than half the target, " + half + ". ";
        if (jobs.length == 0) {
            return rule + "None does, so machine 1 simply takes all jobs by rising p1 / p2.";
        }
        return rule + "That holds for " + Counts.count(jobs.length, "job") + ": "
                + JobLists.of(
                        instance, jobs, job -> instance.text(instance.p1(job) + instance.delay(job) + instance.p2(job)))
                + (jobs.length == instance.size()
                        ? ". That is all of them, so the block is machine 1's whole order, with the largest p1 last."
                        : ". The short jobs go by rising p1 / p2. The long ones go among them as one block, with the largest p1 last, and as late as lets that job start by "
                                + half + ".");
    }

    public String chart(boolean ofMirror) {
        // One axis for all targets, so that it stays still under the slider.
        long end = samples.stream()
                .mapToLong(one -> Math.max(one.direct(), one.mirrored()))
                .max()
                .orElseThrow();
        return Gantt.of(Track.of(
                        ofMirror ? "The mirror's, turned back" : "Block schedule",
                        block.orders(shown.target(), ofMirror).schedule(instance)))
                .lit(longJobs(), "long jobs")
                .between(0, instance.time(end).doubleValue())
                .inline();
    }

    public String verdict() {
        String results = "Machine 2 takes the jobs as they arrive, and ends at " + instance.text(shown.direct())
                + ". The same steps with the machines swapped and time running backwards give "
                + instance.text(shown.mirrored()) + ". ";
        String promise = halves(3, shown.target());
        return results
                + (shown.rulesOutTarget()
                        ? "Both are above 3/2 × " + target() + " = " + promise
                                + ", which proves that no schedule finishes by " + target() + "."
                        : "The better is within 3/2 × " + target() + " = " + promise
                                + ", so a higher target is not needed.");
    }

    public String plot() {
        Plot.Point here = point(shown);
        return new Plot("The better block schedule's makespan for each target", "target T", "makespan")
                .limit(
                        "3/2 × T",
                        LongStream.of(least, most)
                                .mapToObj(target -> new Plot.Point(time(target), 1.5 * time(target), ""))
                                .toList())
                .line(
                        "the better block schedule",
                        0,
                        samples.stream().map(this::point).toList())
                .points(
                        "the algorithm's tries",
                        3,
                        tries().stream().map(this::point).toList())
                .callout(new Plot.Point(here.x(), here.y(), "T = " + target()))
                .inline();
    }

    private double time(long ticks) {
        return instance.time(ticks).doubleValue();
    }

    private Plot.Point point(Block.Try one) {
        return new Plot.Point(
                time(one.target()),
                time(one.makespan()),
                "T = " + instance.text(one.target()) + ": " + instance.text(one.makespan()));
    }

    public List<Block.Try> tries() {
        return block.tries();
    }

    public String bisecting() {
        return "No schedule is shorter than either machine's work or than the longest job, so the first target is "
                + least() + ". "
                + (tries().size() == 1
                        ? "No other is needed. "
                        : "Each further try halves the range of targets that are still open. ")
                + "The best makespan, " + instance.text(block.best().makespan())
                + ", is within 3/2 of the proven bound " + instance.text(block.bound()) + ".";
    }

    public String finalChart() {
        return Gantt.of(Track.of(Algorithm.BLOCK.title(), block.orders().schedule(instance)))
                .lowerBound(instance.time(block.bound()))
                .inline();
    }
}
