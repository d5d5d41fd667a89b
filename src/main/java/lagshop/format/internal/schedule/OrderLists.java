package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Vocabulary;
import lagshop.model.Answer;
import lagshop.model.BadInputException;

/** Picks the lists of jobs out of a few lines, unless the lines are a table. {@link ListRoles} says what the lists are. */
final class OrderLists {
    private final JobMatcher jobs;
    private final ReadContext context;

    OrderLists(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** Empty if the lines are rather the rows of a table. */
    Optional<Answer> read(List<OrderLine> written) {
        List<OrderLine> lines = written.stream().map(this::withLabel).toList();
        if (lines.isEmpty() || lines.stream().anyMatch(this::isHeader) || isRowsOfJobs(lines) || isOneColumn(lines)) {
            return Optional.empty();
        }
        List<OrderLine> joined = joined(lines);
        List<OrderLine> lists = joined.stream()
                .filter(line -> !isRemark(line) && !isLoneNumber(line, joined))
                .toList();
        boolean titled = lists.size() > 2 || (lists.size() == 2 && isSentence(lists.get(0)));
        List<OrderLine> orders =
                titled ? lists.stream().filter(line -> !isTitle(line)).toList() : lists;
        refusePlaces(joined, orders);
        if (orders.size() > 2 && orders.stream().anyMatch(line -> line.isBare() || line.machine() > 2)) {
            if (orders.stream().allMatch(line -> line.names().size() > 4)) {
                throw new BadInputException("The file has " + orders.size()
                        + " lists. Expected one order for both machines, or one for each of the two.");
            }
            return Optional.empty();
        } else if (orders.isEmpty()
                || isRowsOfJobs(orders)
                || (orders.size() > 2 && orders.stream().anyMatch(OrderLists::isOfJobs))) {
            return Optional.empty();
        }
        Set<OrderLine> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(orders);
        int[] places = IntStream.range(0, joined.size())
                .filter(at -> kept.contains(joined.get(at)))
                .toArray();
        List<String> skipped = joined.stream()
                .filter(line -> !kept.contains(line) && !Remarks.hasMarker(line.label()))
                .map(line -> Words.quoted(line.text()))
                .toList();
        if (!skipped.isEmpty()) {
            context.note("Skipped, since it is no order: " + Words.all(skipped) + ".");
        }
        // A list's length may stand before it.
        boolean apart = joined.subList(places[0], places[places.length - 1]).stream()
                .anyMatch(line -> !kept.contains(line) && !line.text().equals(Integer.toString(jobs.instance.size())));
        return Optional.of(ListRoles.answer(orders, apart, jobs, context));
    }

    /** For lists that are known to hold jobs. */
    Answer decide(List<OrderLine> lists) {
        return ListRoles.answer(lists, false, jobs, context);
    }

    /** Words such as "Job" or "The best sequence is" before a whole order are its label. */
    private OrderLine withLabel(OrderLine line) {
        int words = line.names().size() - jobs.instance.size();
        if (!line.isBare() || words < 1 || words > 8) {
            return line;
        }
        List<String> before = line.names().subList(0, words);
        OrderLine split = new OrderLine(
                String.join(" ", before),
                line.names().subList(words, line.names().size()));
        boolean label =
                (split.namesOrder() || split.machine() >= 0 || isOfJobs(split) || Vocabulary.isPosition(split.label()))
                        && !jobs.mayBeJob(before.get(0))
                        && split.names().stream().allMatch(jobs::mayBeJob);
        return label ? split : line;
    }

    private static boolean isOfJobs(OrderLine line) {
        return Heading.of(line.label()).kind() == Heading.Kind.JOB;
    }

    /** Each job's place in an order is the inverse of that order, and must not pass for it or be passed over. */
    private void refusePlaces(List<OrderLine> lines, List<OrderLine> orders) {
        for (OrderLine line : lines) {
            List<String> names = line.names();
            boolean places = line.meansOtherThanJobs()
                    && names.size() == jobs.instance.size()
                    && names.size() > 1
                    && Numerals.isNumbering(names.size(), at -> Numerals.whole(names.get(at)));
            if (places
                    && (orders.isEmpty()
                            ? lines.stream().noneMatch(OrderLine::isBare)
                            : !ListRoles.isRising(line) && orders.stream().allMatch(OrderLists::isOfJobs))) {
                throw new BadInputException(
                        "The list " + Words.quoted(line.label())
                                + " is no order of jobs. List the jobs in the order in which they run, as in \"order: 3 1 2\".");
            }
        }
    }

    /** A machine's name on a line of its own heads the lines below it. */
    private List<OrderLine> joined(List<OrderLine> lines) {
        List<OrderLine> joined = new ArrayList<>();
        boolean heading = false;
        for (OrderLine line : lines) {
            if (heading
                    && (line.isBare()
                            || (line.namesOrder()
                                    && line.machine() < 0
                                    && joined.get(joined.size() - 1).names().isEmpty()))
                    && !isRemark(line)) {
                joined.get(joined.size() - 1).names().addAll(line.names());
            } else {
                OrderLine title = line.isBare() && line.names().size() < 6 && isTitle(line)
                        ? new OrderLine(line.text(), List.of())
                        : line;
                heading = title.names().isEmpty() && title.machine() >= 0;
                joined.add(heading ? new OrderLine(title.label(), new ArrayList<>()) : line);
            }
        }
        return joined.stream()
                .filter(line -> !line.names().isEmpty() || line.machine() < 0 || !Remarks.hasMarker(line.label()))
                .toList();
    }

    private boolean isHeader(OrderLine line) {
        if (Vocabulary.isPosition(line.label())
                && line.names().size() == 1
                && Heading.of(line.names().get(0)).isKnown()) {
            return true;
        }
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

    /** One or two jobs with their start times or their places have as few lines as orders do. */
    private boolean isRowsOfJobs(List<OrderLine> lines) {
        boolean labelled = lines.stream()
                        .filter(line -> !line.isBare()
                                && jobs.mayBeJob(line.label())
                                && !line.names().isEmpty()
                                && line.names().stream().allMatch(Numerals::isNumber)
                                && (line.machine() < 0 || !line.names().stream().allMatch(jobs::mayBeJob)))
                        .count()
                >= Math.min(jobs.instance.size(), 3);
        boolean numbered = lines.size() == 2
                && lines.stream()
                        .allMatch(line -> line.isBare()
                                && line.names().size() == 2
                                && Numerals.whole(line.names().get(0)) >= 0
                                && !jobs.isJob(line.names().get(0))
                                && jobs.isJob(line.names().get(1))
                                && !Numerals.isNumber(line.names().get(1)));
        // pandas gives the index no name.
        boolean indexed = lines.size() == 3
                && jobs.instance.size() == 2
                && lines.get(0).names().size() == 1
                && (lines.get(0).text().equals("0")
                        || Heading.of(lines.get(0).text()).kind() == Heading.Kind.JOB);
        if (labelled || numbered || indexed) {
            return true;
        }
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
                || line.meansOtherThanJobs()
                || line.names().stream().noneMatch(jobs::mayBeJob);
    }

    /** The makespan or the job count, as programs print it before or after the orders. */
    private boolean isLoneNumber(OrderLine line, List<OrderLine> lines) {
        if (line.names().size() != 1 || !Numerals.isNumber(line.names().get(0))) {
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
