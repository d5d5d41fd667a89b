package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.model.Answer;

/** Weighs what the labels say about a schedule's lists: which are the machines' orders, or which one is the order. */
final class ListRoles {
    private static final Pattern SOLUTION = Pattern.compile("solution|iter|best|incumbent|improved|generation");

    private final List<OrderLine> lists;
    private final JobMatcher jobs;
    private final ReadContext context;
    private List<OrderLine> chosen;
    private boolean starts;

    private ListRoles(List<OrderLine> lists, JobMatcher jobs, ReadContext context) {
        this.lists = lists;
        this.jobs = jobs;
        this.context = context;
        this.chosen = lists;
    }

    /** Apart is whether other text stands between the lists. */
    static Answer answer(List<OrderLine> lists, boolean apart, JobMatcher jobs, ReadContext context) {
        ListRoles roles = new ListRoles(lists, jobs, context);
        roles.find(apart).settle(context, roles::question);
        return roles.answer();
    }

    private Finding find(boolean apart) {
        List<OrderLine> named =
                lists.stream().filter(list -> list.machine() >= 0).toList();
        if (named.size() > 1) {
            if (named.size() % 2 != 0
                    || Math.abs(named.get(0).machine() - named.get(1).machine()) != 1
                    || IntStream.range(0, named.size())
                            .anyMatch(at ->
                                    named.get(at).machine() != named.get(at % 2).machine()
                                            || named.get(at).machine() > 2)) {
                return Finding.unreadable("The orders are labelled " + labels(named)
                        + ". Expected one for machine 1 and one for machine 2.");
            }
            context.lastOf(named.size() / 2);
            chosen = named.subList(named.size() - 2, named.size());
        }
        OrderLine last = lists.get(lists.size() - 1);
        Optional<String> answer = context.options.get(ReadChoice.LISTS);
        starts = chosen.size() == 2 && answer.map("starts"::equals).orElseGet(this::mayBeStarts);
        if (answer.isPresent()) {
            chosen = answer.get().equals("first")
                    ? lists.subList(0, 1)
                    : answer.get().equals("last") ? List.of(last) : chosen;
            return chosen.size() > 2
                    ? Finding.unreadable(
                            "The file has " + lists.size() + " lists, so the option lists must be first or last.")
                    : Finding.STATED;
        } else if (starts) {
            return Finding.doubt(
                    lists.size() == 2
                            && chosen.stream()
                                    .flatMap(list -> list.names().stream())
                                    .anyMatch(time -> time.matches("0[.0]*"))
                            && chosen.stream().noneMatch(ListRoles::isRising),
                    "The lists hold numbers that are no jobs, so they may be each machine's start times, in the instance's order of the jobs.");
        } else if (lists.size() == 1) {
            return last.machine() > 2
                    ? Finding.unreadable(
                            "The order is labelled " + labels(lists) + ". Expected machine 1 or machine 2.")
                    : Finding.STATED;
        } else if (named.size() > 1) {
            List<OrderLine> others =
                    lists.stream().filter(list -> list.machine() < 0).toList();
            return others.isEmpty()
                    ? Finding.STATED
                    : Finding.customary("Skipped, since it names no machine: " + labels(others) + ".");
        } else if (lists.size() == 2 && !apart && lists.stream().allMatch(OrderLine::isBare)) {
            return Finding.STATED;
        }
        boolean same = lists.stream().allMatch(list -> list.names().equals(last.names()));
        if (same || areSolutions()) {
            context.lastOf(same ? 1 : lists.size());
            chosen = List.of(last);
            return Finding.STATED;
        }
        return Finding.open("The file has " + lists.size() + " lists of jobs (" + labels(lists)
                + "), and nothing says that they are the orders of machine 1 and machine 2.");
    }

    /** Lists under one label, but for a running number. */
    private boolean areSolutions() {
        Set<String> labels = lists.stream().map(OrderLine::label).collect(Collectors.toSet());
        Set<String> words = labels.stream()
                .map(label -> Heading.compact(label).replaceAll("\\d", ""))
                .collect(Collectors.toSet());
        return words.size() == 1
                && (SOLUTION.matcher(words.iterator().next()).find()
                        || (lists.get(0).namesOrder() && (labels.size() == 1 || lists.size() > 2)));
    }

    private boolean mayBeStarts() {
        return chosen.stream()
                        .allMatch(list -> list.names().size() == jobs.instance.size()
                                && list.names().stream().allMatch(Numerals::isNumber))
                && chosen.stream().noneMatch(list -> list.names().stream().allMatch(jobs::isJob))
                && chosen.stream()
                                .flatMap(list -> list.names().stream())
                                .filter(name -> !jobs.mayBeJob(name))
                                .limit(2)
                                .count()
                        == 2;
    }

    /** Times that only rise may follow the machine's order, and not the instance's. */
    static boolean isRising(OrderLine list) {
        List<String> times = list.names();
        return IntStream.range(1, times.size())
                .allMatch(at -> Numerals.whole(times.get(at - 1)) <= Numerals.whole(times.get(at)));
    }

    private static String labels(List<OrderLine> lists) {
        return Words.all(lists.stream()
                .map(list -> Words.quoted(list.isBare() ? list.text() : list.label()))
                .toList());
    }

    private AmbiguityException question(String reason) {
        List<AmbiguityException.Option> options = new ArrayList<>();
        if (starts) {
            options.add(new AmbiguityException.Option("starts", "the start times on machine 1 and on machine 2"));
        }
        if (chosen.size() == 2) {
            options.add(new AmbiguityException.Option("orders", "the orders of machine 1 and of machine 2"));
        }
        if (!starts || lists.size() > 2) {
            options.add(new AmbiguityException.Option("first", "alternatives: judge the first, on both machines"));
            options.add(new AmbiguityException.Option("last", "alternatives: judge the last, on both machines"));
        }
        return Questions.lists(
                reason,
                lists.stream()
                        .map(list -> Stream.concat(
                                        Stream.of(list.label()),
                                        list.names().stream().limit(Questions.PREVIEW_COLUMNS))
                                .toList())
                        .toList(),
                options);
    }

    private Answer answer() {
        int one = chosen.get(0).machine();
        int other = chosen.get(chosen.size() - 1).machine();
        boolean swapped = Math.min(one, other) >= 0 ? one > other : (one == 2 || other == 1);
        List<String> first = chosen.get(swapped ? chosen.size() - 1 : 0).names();
        List<String> second = chosen.get(swapped ? 0 : chosen.size() - 1).names();
        context.options.checkJobCount(Math.max(first.size(), second.size()));
        if (starts) {
            return new ScheduleTables(jobs, context)
                    .read(ScheduleTables.of(
                            List.of("start1", "start2"),
                            IntStream.range(0, Math.max(first.size(), second.size()))
                                    .mapToObj(job -> Stream.of(first, second)
                                            .map(times -> job < times.size() ? times.get(job) : "")
                                            .toList()),
                            context));
        }
        context.answerAs = chosen.size() == 1 ? "one order for both machines" : "two orders";
        if (chosen.size() == 1 && !first.isEmpty()) {
            context.note("There is one order, so both machines take it.");
        }
        UnaryOperator<String> spelling = jobs.spelling(List.of(first, second));
        return new Answer.JobOrders(
                first.stream().map(spelling).toList(),
                second.stream().map(spelling).toList());
    }
}
