package lagshop.site.play;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Plot;
import lagshop.chart.Track;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Times;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Texts;
import lagshop.solve.Algorithm;
import lagshop.solve.Shifts;
import lagshop.solve.Special;

/** SPECIAL's steps on one instance, each as a sentence in its own numbers and a chart. */
public final class Steps {

    private static final int PLOTTED_SHIFTS = 300;

    public final StoredInstance stored;
    public final int k;

    private final Instance given;

    /** The instance that the steps run on, with a ≥ b. */
    private final Instance instance;

    private final Shifts shifts;
    private final int best;

    /** @param k the shift to show; 0 for SPECIAL's choice */
    Steps(StoredInstance stored, Instance given, int k) {
        this.stored = stored;
        this.given = given;
        this.instance = Special.isMirrored(given) ? given.mirror() : given;
        this.shifts = Special.shifts(instance);
        this.best = shifts.best();
        this.k = k == 0 ? best : k;
    }

    public boolean mirrored() {
        return Special.isMirrored(given);
    }

    public int size() {
        return instance.size();
    }

    private String a() {
        return instance.text(instance.p1(0));
    }

    private String b() {
        return instance.text(instance.p2(0));
    }

    private String name(int number) {
        return Texts.shortened(instance.jobName(shifts.job(number)), 24);
    }

    private String delay(int number) {
        return instance.text(instance.delay(shifts.job(number)));
    }

    public String opening() {
        return mirrored()
                ? "Machine 1 takes " + b() + " and machine 2 takes " + a()
                        + ", but SPECIAL wants the slower machine first. So it"
                        + " swaps them, as if time ran backwards, and works on a = " + a() + " and b = " + b() + "."
                : "Every job takes a = " + a() + " on machine 1 and b = " + b()
                        + " on machine 2, so only the delays tell the jobs apart.";
    }

    public String sorting() {
        String listed =
                JobLists.of(instance, shifts.orders(size()).second(), job -> instance.text(instance.delay(job)));
        return "By rising delay the jobs are " + listed + ". With that order on both machines the makespan is "
                + instance.text(shifts.makespan(size())) + ".";
    }

    public String sortedChart() {
        return chart("Sorted", shifts.orders(size()));
    }

    public String shifting() {
        String move = k == size()
                ? "Shift " + k + " moves every job to the end of machine 1, which leaves the sorted order."
                : "Shift " + k + " moves the " + (k == 1 ? "job" : k + " jobs")
                        + " of shortest delay to the end of machine 1.";
        String verdict = k == best
                ? "No shift does better, so SPECIAL takes this one."
                : "SPECIAL takes shift " + best
                        + (shifts.makespan(k) == shifts.makespan(best)
                                ? ", the first with that makespan."
                                : ", with " + instance.text(shifts.makespan(best)) + ".");
        return move + " Its makespan is " + instance.text(shifts.makespan(k)) + ", the larger of two paths. " + verdict;
    }

    public String pathX() {
        return "through job " + name(size()) + ": " + a() + " × " + (size() - k) + " + " + delay(size()) + " + " + b()
                + " = " + instance.text(shifts.x(k));
    }

    public String pathY() {
        return "through job " + name(k) + ": " + a() + " × " + size() + " + " + delay(k) + " + " + b() + " × "
                + (size() - k + 1) + " = " + instance.text(shifts.y(k));
    }

    public String shiftChart() {
        return chart("Shift " + k, shifts.orders(k));
    }

    public String plot() {
        Plot plot = new Plot("The two paths of each shift. SPECIAL takes shift " + best + ".", "shift k", "path length")
                .counting()
                .line("X: through the longest delay", 0, points(shifts::x))
                .line("Y: through job number k", 1, points(shifts::y))
                .points("SPECIAL's choice, k = " + best, 3, List.of(point(best, shifts::makespan)));
        Plot.Point shown = point(k, shifts::makespan);
        return plot.callout(new Plot.Point(shown.x(), shown.y(), "k = " + k)).inline();
    }

    private List<Plot.Point> points(IntToLongFunction path) {
        int stride = 1 + size() / PLOTTED_SHIFTS;
        return IntStream.rangeClosed(1, size())
                .filter(shift -> (shift - 1) % stride == 0 || shift == size() || shift == best || shift == k)
                .mapToObj(shift -> point(shift, path))
                .toList();
    }

    private Plot.Point point(int shift, IntToLongFunction path) {
        long ticks = path.applyAsLong(shift);
        return new Plot.Point(shift, instance.time(ticks).doubleValue(), "k = " + shift + ": " + instance.text(ticks));
    }

    private Orders shortened() {
        return Special.makeShort(instance, shifts.orders(best));
    }

    public String shortening() {
        long after = shortened().makespan(instance);
        String rule = instance.p1(0) > instance.p2(0)
                ? "As " + a() + " > " + b()
                        + ", machine 2 keeps its order, and machine 1 takes the jobs by falling delay + work left on machine 2."
                : "As a = b, machine 1 keeps shift " + best
                        + "'s order, and machine 2 takes the jobs as their delays run out.";
        return rule
                + (after < shifts.makespan(best)
                        ? " The makespan falls from " + instance.text(shifts.makespan(best)) + " to "
                                + instance.text(after) + "."
                        : " Here that gains nothing: the makespan stays " + instance.text(after) + ".");
    }

    public String shortChart() {
        return chart(mirrored() ? "Short" : "SPECIAL", shortened());
    }

    public String unmirroring() {
        return "Swap the machines back and reverse both orders. Every path keeps its length, so the makespan is still "
                + instance.text(shortened().makespan(instance)) + ".";
    }

    public String finalChart() {
        return Gantt.of(Track.of("SPECIAL", shortened().mirror().schedule(given)))
                .between(0, axisEnd())
                .inline();
    }

    public String closing() {
        Certificate certificate = Certificate.of(given, Algorithm.SPECIAL);
        return "With q = " + Special.imbalance(given) + ", the theorem allows "
                + Certificate.percentAbove(certificate.guarantee())
                + " above the optimum, and SPECIAL's exact worst case is "
                + Certificate.percentAbove(Fraction.of(certificate.worstCase().orElseThrow(), BigDecimal.ONE))
                + ". The lower bound "
                + Times.text(certificate.lowerBound()) + " shows that this schedule is " + certificate.quality() + ".";
    }

    private String chart(String label, Orders orders) {
        return Gantt.of(Track.of(label + (mirrored() ? ", mirrored" : ""), orders.schedule(instance)))
                .between(0, axisEnd())
                .inline();
    }

    /** One axis for all steps and shifts, so that the eye can compare them. */
    private double axisEnd() {
        return instance.time(IntStream.rangeClosed(1, size())
                        .mapToLong(shifts::makespan)
                        .max()
                        .orElseThrow())
                .doubleValue();
    }
}
