package lagshop.format.internal.schedule;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.Node;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Headers;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Vocabulary;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;

/** Finds the schedule in JSON, or in text that assigns values to keys. */
final class ScheduleDocuments {
    private final JobMatcher jobs;
    private final ReadContext context;

    ScheduleDocuments(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    Answer read(Node node) {
        if (node instanceof Node.Fields fields) {
            return read(fields);
        } else if (node instanceof Node.Values) {
            return new OrderLists(jobs, context).decide(List.of(order("", node)));
        } else if (node instanceof Node.Documents documents && documents.items().get(0) instanceof Node.Fields) {
            return read(choose(documents.items()));
        }
        CellGrid table = Documents.table(node, context).orElseThrow(ScheduleDocuments::noSchedule);
        ScheduleTables tables = new ScheduleTables(jobs, context);
        return table.rows() > PrintedLists.MAX_LINES || (node instanceof Node.Rows rows && rows.keyed())
                ? tables.read(table)
                : tables.readAny(table);
    }

    /** The output of one run on several instances names each schedule's. Without such names, they are solutions to one. */
    private Node choose(List<Node> items) {
        Function<Node, String> name = item -> item instanceof Node.Fields fields ? fields.text("name") : "";
        List<Node> own = items.stream().map(name).distinct().count() == 1
                ? items
                : items.stream()
                        .filter(item -> name.apply(item).equals(jobs.instance.name()))
                        .toList();
        if (own.isEmpty()) {
            throw new BadInputException("The file holds " + Counts.count(items.size(), "schedule")
                    + ". Send the one for this instance alone.");
        } else if (own.size() < items.size()) {
            context.note("Of the " + Counts.count(items.size(), "schedule")
                    + " in the file, the one with the instance's name was read.");
        }
        context.lastOf(own.size());
        return own.get(own.size() - 1);
    }

    private Answer read(Node.Fields fields) {
        Map<String, Node> byKey = fields.byKey();
        List<String> matrices = byKey.keySet().stream()
                .filter(key -> byKey.get(key) instanceof Node.Rows rows && !rows.keyed())
                .toList();
        for (String key : matrices) {
            CellGrid grid = ((Node.Rows) Objects.requireNonNull(byKey.get(key))).grid();
            boolean starts = Heading.of(key).kind() == Heading.Kind.START || key.equalsIgnoreCase("s");
            if (starts
                    && grid.rows() > 0
                    && grid.isNumber(0, 0)
                    && (long) grid.rows() * grid.widest() == 2L * jobs.instance.size()
                    && Math.min(grid.rows(), grid.widest()) <= 2) {
                noteOthers(fields, List.of(key));
                return new ScheduleTables(jobs, context).startMatrix(grid);
            }
        }
        Optional<String> inner = fields.key("schedule", "operations", "starts", "starttimes", "solution", "orders")
                .filter(key -> !(byKey.get(key) instanceof Node.Value));
        if (inner.isPresent()) {
            noteOthers(fields, List.of(inner.get()));
            return read(Objects.requireNonNull(byKey.get(inner.get())));
        }
        List<String> starts = keys(fields, Heading.Kind.START);
        if (!starts.isEmpty()) {
            return fromLists(fields);
        }
        List<String> orders = keys(fields, Heading.Kind.ORDER);
        if (orders.isEmpty()
                && keys(fields, Heading.Kind.DELAY).isEmpty()
                && keys(fields, Heading.Kind.JOB).stream().allMatch("name"::equals)) {
            orders = keys(fields, Heading.Kind.TIME).stream()
                    .filter(key -> Heading.compact(key).startsWith("m"))
                    .toList();
        }
        if (orders.size() == 1 && matrices.contains(orders.get(0))) {
            noteOthers(fields, orders);
            return read(Objects.requireNonNull(byKey.get(orders.get(0))));
        } else if (!orders.isEmpty()) {
            noteOthers(fields, orders);
            return new OrderLists(jobs, context)
                    .decide(orders.stream()
                            .map(key -> order(key, byKey.get(key)))
                            .toList());
        } else if (!keys(fields, Heading.Kind.TIME).isEmpty()) {
            throw OtherContentException.instance("it has the key "
                    + Words.quoted(keys(fields, Heading.Kind.TIME).get(0)));
        }
        if (byKey.size() == 1
                && byKey.values().iterator().next() instanceof Node.Fields only
                && only.byKey().values().stream().noneMatch(Node.Value.class::isInstance)) {
            return read(only);
        } else if (matrices.size() == 1 && fields.key("jobs").isEmpty() && !Vocabulary.namesQuantity(matrices.get(0))) {
            noteOthers(fields, matrices);
            return read(Objects.requireNonNull(byKey.get(matrices.get(0))));
        }
        List<OrderLine> lists = byKey.size() > PrintedLists.MAX_LINES || context.options.has(ReadChoice.COLUMNS)
                ? List.of()
                : byKey.keySet().stream()
                        .filter(key -> byKey.get(key) instanceof Node.Values)
                        .map(key -> order(key, byKey.get(key)))
                        .toList();
        return new OrderLists(jobs, context).read(lists).orElseGet(() -> asTable(fields));
    }

    private Answer asTable(Node.Fields fields) {
        Node table = fields.get("jobs").filter(Node.Rows.class::isInstance).orElse(fields);
        return new ScheduleTables(jobs, context)
                .read(Documents.table(table, context).orElseThrow(ScheduleDocuments::noSchedule));
    }

    /** Start times as a list, or as an object by job, under each machine's key. */
    private Answer fromLists(Node.Fields fields) {
        Map<String, Node> lists = new LinkedHashMap<>(fields.byKey());
        boolean single =
                keys(fields, Heading.Kind.START).stream().allMatch(key -> lists.get(key) instanceof Node.Value);
        lists.entrySet()
                .removeIf(field -> field.getValue() instanceof Node.Value
                        && !(single
                                && Heading.of(field.getKey()).isKnown()
                                && !field.getKey().equals("name")));
        noteOthers(fields, lists.keySet());
        CellGrid grid =
                Documents.table(new Node.Fields(lists), context).orElseGet(() -> Documents.lists(lists, context));
        return new ScheduleTables(jobs, context).read(Headers.below(grid.turn(), 0));
    }

    private OrderLine order(String key, @Nullable Node node) {
        if (node instanceof Node.Values values) {
            context.options.checkJobCount(values.size());
            return new OrderLine(key, values.texts());
        }
        List<OrderLine> printed =
                node instanceof Node.Value value && !value.text().isBlank()
                        ? new PrintedLists(jobs, context).parse(value.text())
                        : List.of();
        if (printed.size() != 1) {
            throw new BadInputException(
                    "The key " + Words.quoted(key) + " should hold a list of job names, such as [\"J1\", \"J2\"].");
        }
        return new OrderLine(key, printed.get(0).names());
    }

    private static List<String> keys(Node.Fields fields, Heading.Kind kind) {
        return fields.byKey().keySet().stream()
                .filter(key -> Heading.of(key).kind() == kind)
                .toList();
    }

    private void noteOthers(Node.Fields fields, Collection<String> used) {
        Documents.noteUnused(
                fields.byKey().keySet().stream()
                        .filter(key -> !used.contains(key))
                        .toList(),
                context);
    }

    private static BadInputException noSchedule() {
        return new BadInputException(
                "The file has no schedule. Expected {\"schedule\": [{\"job\": \"J1\", \"start1\": 0, \"start2\": 29}]} or {\"order1\": [\"J1\"], \"order2\": [\"J1\"]}.");
    }
}
