package lagshop.format.internal.instance;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.Node;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Headers;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Times;

/** An instance as keys with their values: a list for each of p1, p2 and the delay, or one value for all jobs. */
final class KeyedLists {
    private KeyedLists() {}

    static List<Instance> read(Map<String, Node> fields, String name, ReadContext context) {
        refuseSchedule(fields.keySet());
        if (!fields.isEmpty() && fields.values().stream().allMatch(Node.Fields.class::isInstance)) {
            return InstanceTables.read(
                    Documents.table(new Node.Fields(fields), context).orElseThrow(), name, context);
        }
        String scale = fields.get("scale") instanceof Node.Value value ? value.text() : "";
        fields.keySet().removeIf(key -> !scale.isEmpty() && key.equals("scale"));
        Map<String, Node> lists = InstanceDocuments.keep(
                fields,
                key -> fields.get(key) instanceof Node.Values values
                        && (values.size() > 0 || InstanceDocuments.holdsTimes(key)));
        Map<String, Node> values = InstanceDocuments.keep(
                fields,
                key -> fields.get(key) instanceof Node.Value
                        && (InstanceDocuments.holdsTimes(key)
                                || (lists.isEmpty() && Heading.compact(key).equals("job"))));
        if (lists.isEmpty() && values.isEmpty()) {
            throw InstanceDocuments.noJobs();
        }
        Documents.noteUnused(fields.keySet(), context);
        CellGrid grid = Documents.lists(lists.isEmpty() ? values : lists, context);
        CellGrid constants = Documents.lists(lists.isEmpty() ? Map.of() : values, context);
        boolean keysAreJobs = context.options.has(ReadChoice.ORIENTATION)
                ? context.options.is(ReadChoice.ORIENTATION, "rows") && !lists.containsKey("p1")
                : lists.size() > 3
                        && lists.keySet().stream()
                                .noneMatch(key -> InstanceDocuments.holdsTimes(key)
                                        && !Heading.of(key).weak());
        List<Instance> instances = keysAreJobs
                ? InstanceTables.read(grid, name, constants, context)
                : InstanceTables.named(Headers.below(grid.turn(), 0).withPreamble(constants), name, context);
        return scale.isEmpty()
                ? instances
                : instances.stream()
                        .map(instance -> divided(instance, scale, context))
                        .toList();
    }

    private static void refuseSchedule(Set<String> keys) {
        if (keys.stream().noneMatch(InstanceDocuments::holdsTimes)) {
            keys.stream()
                    .filter(key -> Heading.of(key).kind() == Heading.Kind.ORDER
                            || Heading.compact(key).equals("schedule"))
                    .findFirst()
                    .ifPresent(key -> {
                        throw OtherContentException.schedule("it has the key " + Words.quoted(key));
                    });
        }
    }

    /** Turns a matrix of two machines' times into the lists p1 and p2, if a list of delays tells its orientation. */
    static boolean spreadMatrix(Map<String, Node> fields, String key, ReadContext context) {
        int jobs = fields.entrySet().stream()
                .filter(field -> Heading.of(field.getKey()).kind() == Heading.Kind.DELAY)
                .mapToInt(field -> field.getValue() instanceof Node.Values delays ? delays.size() : 0)
                .findFirst()
                .orElse(0);
        if (jobs == 0
                || !(fields.get(key) instanceof Node.Rows matrix)
                || matrix.keyed()
                || fields.containsKey("p1")
                || fields.containsKey("p2")) {
            return false;
        }
        boolean square = jobs == 2 && matrix.grid().rows() == 2 && matrix.grid().widest() == 2;
        if (square && !context.options.has(ReadChoice.ORIENTATION)) {
            Finding.open("The matrix is square, so a job may be a row or a column.")
                    .settle(context, reason -> Questions.orientation(reason, LabelledTable.bare(matrix.grid())));
        }
        CellGrid machines = (square
                        ? context.options.is(ReadChoice.ORIENTATION, "rows")
                        : matrix.grid().rows() == jobs)
                ? matrix.grid().turn()
                : matrix.grid();
        if (machines.rows() != 2) {
            return false;
        }
        fields.remove(key);
        fields.put("p1", new Node.Values(machines.slice(0, 1)));
        fields.put("p2", new Node.Values(machines.slice(1, 2)));
        return true;
    }

    /** MiniZinc data is exported in ticks, with their number per unit. */
    private static Instance divided(Instance ticks, String scale, ReadContext context) {
        int decimals = ticks.decimals() + scale.length() - 1;
        if (!scale.matches("10*") || decimals > Times.INSTANCE_DECIMALS) {
            throw new BadInputException("The scale is " + Words.quoted(scale)
                    + ". Expected a power of ten that leaves at most 6 decimals.");
        } else if (scale.equals("1")) {
            return ticks;
        }
        context.note("The times were divided by the scale, " + scale + ".");
        Function<IntToLongFunction, long[]> column =
                time -> IntStream.range(0, ticks.size()).mapToLong(time).toArray();
        return Instance.ofTicks(
                ticks.name(),
                ticks.names(),
                column.apply(ticks::p1),
                column.apply(ticks::p2),
                column.apply(ticks::delay),
                decimals);
    }
}
