package lagshop.site.play;

import java.util.ArrayList;
import java.util.List;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Times;
import lagshop.site.instance.StoredInstance;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;

/** The steps of longest-delay on one instance, each as a sentence in its own numbers and a chart. */
public final class LongestDelaySteps {
    public record Step(String title, String sentence, String chart) {}

    public final StoredInstance stored;

    private final Certificate certificate;
    private final boolean mirrored;

    /** The instance that the steps run on, with a ≥ b. */
    private final Instance instance;

    private final Orders sorted;

    LongestDelaySteps(StoredInstance stored, Instance given) {
        this.stored = stored;
        this.certificate = Certificate.of(given, Algorithm.LONGEST_DELAY);
        this.mirrored = Special.isMirrored(given);
        this.instance = mirrored ? given.mirror() : given;
        this.sorted = Orders.same(instance.jobsByFallingDelay());
    }

    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        if (mirrored) {
            steps.add(new Step(
                    "Mirror the instance",
                    "The rule wants the slower machine first. So it swaps the machines, as if time ran backwards, and works on a = "
                            + instance.text(instance.p1(0)) + " and b = " + instance.text(instance.p2(0)) + ".",
                    ""));
        }
        steps.add(new Step(
                "Start the longest delays first",
                "Machine 1 takes the jobs by falling delay: "
                        + JobLists.of(instance, sorted.first(), job -> instance.text(instance.delay(job)))
                        + ". If machine 2 kept that order, the makespan would be "
                        + instance.text(sorted.makespan(instance)) + ".",
                chart("Sorted", sorted)));
        steps.add(arriving());
        if (mirrored) {
            steps.add(new Step(
                    "Mirror it back",
                    "Swap the machines back and reverse both orders. Every path keeps its length, so the makespan is still "
                            + Times.text(certificate.makespan()) + ".",
                    chart(Track.of(Algorithm.LONGEST_DELAY.title(), certificate.schedule()))));
        }
        return steps;
    }

    private Step arriving() {
        long[] heads = sorted.heads(instance);
        Orders orders = sorted.withBestSecond(instance);
        long makespan = orders.makespan(instance);
        return new Step(
                "Serve the jobs as they arrive",
                "A job arrives at machine 2 when its delay has run out: "
                        + JobLists.of(
                                instance,
                                orders.second(),
                                job -> "at " + instance.text(heads[job] + instance.delay(job)))
                        + ". In that order the makespan "
                        + (makespan < sorted.makespan(instance) ? "falls to " : "stays ") + instance.text(makespan)
                        + ".",
                chart(Algorithm.LONGEST_DELAY.title(), orders));
    }

    public String closing() {
        Instance given = certificate.instance();
        return (instance.p1(0) > instance.p2(0)
                        ? "SPECIAL fixes the faster machine's order instead, and takes "
                        : "SPECIAL takes ")
                + given.text(Algorithm.SPECIAL.solve(given).makespan(given))
                + " here. For these times Longest delay is guaranteed to stay within "
                + Certificate.percentAbove(certificate.guarantee()) + " of the optimum. The arrival bound "
                + Times.text(certificate.lowerBound())
                + " shows that its schedule is " + certificate.quality() + ".";
    }

    private String chart(String label, Orders orders) {
        return chart(Track.of(label + (mirrored ? ", mirrored" : ""), orders.schedule(instance)));
    }

    /** One axis for all steps, so that the eye can compare them. */
    private String chart(Track track) {
        return Gantt.of(track)
                .between(0, instance.time(sorted.makespan(instance)).doubleValue())
                .inline();
    }
}
