package lagshop.site.play;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.text.Json;
import lagshop.solve.Algorithm;

/**
 * What the template play/builder needs to let somebody build a schedule by hand. It knows no route of its own.
 *
 * @param starts the schedules to start from; the first is shown until there is a draft
 * @param action where the form goes, with the two orders in the field {@code text}
 * @param page the page that holds the builder: a draft is stored under it, and its link leads there
 * @param verb the words on the form's button
 * @param secret whether a draft ends with its browser tab and has no link, as in a contest on a shared computer
 */
public record Builder(
        Instance instance,
        List<Start> starts,
        Target target,
        BigDecimal lowerBound,
        String action,
        String page,
        String verb,
        boolean secret,
        Aids aids) {
    public static final int MAX_JOBS = 200;

    /** The axis leaves room for a worse makespan, as gantt-mover.js does. */
    private static final double HEADROOM = 1.15;

    /** Which of the buttons that do the thinking are offered. */
    public record Aids(boolean bestOrder, boolean hint) {
        public static final Aids ALL = new Aids(true, true);
    }

    public record Start(String label, Orders orders) {}

    /** The makespan to reach, under a name such as "Record". */
    public record Target(String name, BigDecimal makespan) {}

    /** Each algorithm's schedule, and then the jobs as they are listed. */
    public static List<Start> starts(Instance instance, List<Algorithm> algorithms) {
        List<Start> starts = new ArrayList<>();
        algorithms.forEach(algorithm -> starts.add(new Start(algorithm.title(), algorithm.solve(instance))));
        starts.add(asListed(instance));
        return starts;
    }

    public static Start asListed(Instance instance) {
        return new Start(
                "The jobs as listed",
                Orders.same(IntStream.range(0, instance.size()).toArray()));
    }

    public boolean fits() {
        return instance.size() <= MAX_JOBS;
    }

    public String makespan(Start start) {
        return instance.text(start.orders().makespan(instance));
    }

    public String chart() {
        Orders orders = starts.get(0).orders();
        long end = Math.max(1, (long) Math.ceil(orders.makespan(instance) * HEADROOM));
        return chart(orders, instance.time(end).doubleValue());
    }

    String chart(Orders orders, double axisEnd) {
        return Gantt.of(Track.of("Your schedule", orders.schedule(instance)))
                .lowerBound(lowerBound)
                .between(0, axisEnd)
                .movable()
                .inline();
    }

    /** The script's Setting, in ticks. A target between two ticks is reached only by the one below it. */
    public String json() {
        return Json.write(Map.of(
                "instance",
                Map.of(
                        "names",
                                IntStream.range(0, instance.size())
                                        .mapToObj(instance::jobName)
                                        .toList(),
                        "lengths", List.of(column(instance::p1), column(instance::p2)),
                        "delays", column(instance::delay),
                        "decimals", instance.decimals()),
                "starts",
                starts.stream()
                        .map(start ->
                                List.of(start.orders().first(), start.orders().second()))
                        .toList(),
                "lowerBound",
                instance.ticks(lowerBound),
                "reference",
                instance.ticks(target.makespan().setScale(instance.decimals(), RoundingMode.FLOOR)),
                "secret",
                secret,
                "key",
                page));
    }

    private long[] column(IntToLongFunction time) {
        return IntStream.range(0, instance.size()).mapToLong(time).toArray();
    }
}
