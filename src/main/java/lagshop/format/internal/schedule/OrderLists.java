package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;
import lagshop.model.Answer;
import lagshop.model.BadInputException;

/** Decides whether a few lists of names are the machines' orders, and which is whose. */
final class OrderLists {
    private final JobMatcher jobs;
    private final ReadContext context;

    OrderLists(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** Empty if the lines are rather the rows of a table. */
    Optional<Answer> read(List<OrderLine> lines) {
        if (lines.isEmpty() || lines.stream().anyMatch(this::isHeader) || isStartTimes(lines) || isOneColumn(lines)) {
            return Optional.empty();
        }
        List<OrderLine> joined = joined(lines);
        List<OrderLine> orders = joined.stream()
                .filter(line -> !isRemark(line) && !isLoneNumber(line, joined))
                .toList();
        if (orders.size() > 2
                && orders.stream().filter(line -> line.machine() >= 0).count() == 2) {
            orders = orders.stream()
                    .filter(line -> line.machine() >= 0 || !isTitle(line))
                    .toList();
        } else if (orders.size() > 2 || (orders.size() == 2 && isSentence(orders.get(0)))) {
            orders = orders.stream().filter(line -> !isTitle(line)).toList();
        }
        if (orders.isEmpty() || orders.size() > 2) {
            if (orders.size() > 2
                    && orders.stream().allMatch(line -> line.names().size() > 4)) {
                throw new BadInputException("The file has " + orders.size()
                        + " lists. Expected one order for both machines, or one for each of the two.");
            }
            return Optional.empty();
        }
        if (isStartTimes(orders)) {
            return Optional.empty();
        }
        Set<OrderLine> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(orders);
        List<String> skipped = joined.stream()
                .filter(line -> !kept.contains(line))
                .map(line -> Words.quoted(line.text()))
                .toList();
        if (!skipped.isEmpty()) {
            context.note("Skipped, since it is no order: " + Words.all(skipped) + ".");
        }
        return Optional.of(answer(orders));
    }

    /** One or two orders, in the order of their labels if they have any. */
    Answer answer(List<OrderLine> orders) {
        OrderLine first = orders.get(0);
        OrderLine second = orders.get(orders.size() - 1);
        int one = first.machine();
        int other = second.machine();
        if (orders.size() > 2
                || Math.max(one, other) > 2
                || (orders.size() == 2 && one >= 0 && other >= 0 && Math.abs(one - other) != 1)) {
            throw new BadInputException("The orders are labelled "
                    + Words.all(orders.stream()
                            .map(line -> Words.quoted(line.label()))
                            .toList()) + ". Expected one for machine 1 and one for machine 2.");
        }
        if (orders.size() == 1 && !first.names().isEmpty()) {
            context.note("There is one order, so both machines take it.");
        }
        boolean swapped = Math.min(one, other) >= 0 ? one > other : (one == 2 || other == 1);
        context.options.checkJobCount(
                Math.max(first.names().size(), second.names().size()));
        UnaryOperator<String> spelling = jobs.spelling(List.of(first.names(), second.names()));
        return new Answer.JobOrders(
                (swapped ? second : first).names().stream().map(spelling).toList(),
                (swapped ? first : second).names().stream().map(spelling).toList());
    }

    /** A machine's label on a line of its own heads the lines below it. */
    private static List<OrderLine> joined(List<OrderLine> lines) {
        List<OrderLine> joined = new ArrayList<>();
        boolean heading = false;
        for (OrderLine line : lines) {
            if (heading && line.label().isEmpty()) {
                joined.get(joined.size() - 1).names().addAll(line.names());
            } else {
                heading = line.names().isEmpty() && line.machine() >= 0;
                joined.add(heading ? new OrderLine(line.label(), new ArrayList<>()) : line);
            }
        }
        return joined;
    }

    private boolean isHeader(OrderLine line) {
        List<Heading> known = Stream.concat(
                        Stream.of(line.label()), line.names().stream().limit(12).filter(name -> !jobs.isJob(name)))
                .map(Heading::of)
                .filter(heading -> heading.isKnown() && !heading.weak())
                .toList();
        boolean timesAcross = known.size() == 1
                && Set.of(Heading.Kind.START, Heading.Kind.DELAY)
                        .contains(known.get(0).kind());
        boolean jobsAcross = line.label().isEmpty()
                && line.names().size() > 1
                && !jobs.isJob(line.names().get(0))
                && Heading.compact(line.names().get(0)).equals("job");
        return timesAcross
                || (jobsAcross
                        && !jobs.mayBeJob(line.names().get(0) + line.names().get(1)))
                || (known.size() > 1 && known.stream().anyMatch(Heading::namesValues) && !isSentence(line));
    }

    /** One or two jobs with their start times have as few lines as orders do. */
    private boolean isStartTimes(List<OrderLine> lines) {
        boolean shaped = lines.stream()
                .allMatch(line -> line.label().isEmpty()
                        && line.names().size() > 1
                        && line.names().size() <= 5
                        && line.names().stream().skip(1).allMatch(Numerals::isNumber));
        if (!shaped || lines.stream().allMatch(line -> line.names().stream().allMatch(jobs::isJob))) {
            return false;
        }
        boolean named = lines.stream()
                .allMatch(line -> jobs.isJob(line.names().get(0))
                        && !Numerals.isNumber(line.names().get(0)));
        return named
                || (lines.size() >= Math.min(jobs.instance.size(), 3)
                        && lines.stream().allMatch(line -> line.names().size() >= 3));
    }

    private boolean isOneColumn(List<OrderLine> lines) {
        boolean single = lines.stream()
                .allMatch(line -> line.label().isEmpty() && line.names().size() == 1);
        return single
                && (lines.size() > 2
                        || (lines.size() == 2
                                && jobs.instance.size() == 2
                                && !lines.get(0).equals(lines.get(1))));
    }

    /** Such as "Makespan: 84", "Time: 0.3 s" or "Result:". */
    private boolean isRemark(OrderLine line) {
        if (line.label().isEmpty()) {
            return !line.names().isEmpty() && !jobs.isJob(line.names().get(0)) && Remarks.isResult(line.text());
        } else if (line.machine() >= 0
                || (Heading.of(line.label()).kind() == Heading.Kind.ORDER
                        && !line.names().isEmpty())) {
            return false;
        }
        return line.names().size() < Math.min(2, jobs.instance.size())
                || Remarks.isResult(line.label())
                || Heading.compact(line.label()).equals("position")
                || line.names().stream().noneMatch(jobs::mayBeJob);
    }

    /** The makespan or the job count, as programs print it before or after the orders. */
    private boolean isLoneNumber(OrderLine line, List<OrderLine> lines) {
        if (!line.label().isEmpty()
                || line.names().size() != 1
                || !Numerals.isNumber(line.names().get(0))) {
            return false;
        }
        long lists = lines.stream().filter(other -> other.names().size() > 1).count();
        boolean complete = lines.stream()
                .anyMatch(other -> other.names().size() == jobs.instance.size()
                        && other.names().size() > 2);
        return lists == 2
                || (lists == 1 && complete && !jobs.mayBeJob(line.names().get(0)));
    }

    private boolean isTitle(OrderLine line) {
        return line.machine() < 0
                && !line.names().isEmpty()
                && !jobs.mayBeJob(line.names().get(0))
                && !Numerals.isNumber(line.names().get(0))
                && line.names().stream()
                        .noneMatch(name -> jobs.isJob(name) && !Numerals.isNumber(name) && name.length() > 1);
    }

    /** Several lower-case words, which no list of wrong names looks like. */
    private boolean isSentence(OrderLine line) {
        return isTitle(line)
                && line.names().stream()
                        .limit(12)
                        .anyMatch(name -> name.matches("(?i)the|of|for|by|with|my|and|schedule|solution|result"));
    }
}
