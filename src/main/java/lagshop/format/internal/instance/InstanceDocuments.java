package lagshop.format.internal.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.Node;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;

/** Finds the instances in JSON, or in text that assigns values to keys. */
final class InstanceDocuments {
    private static final String[] NAME = {"name", "title"};
    private static final String[] COUNT = {"jobcount", "n", "njobs", "numjobs", "nbjobs"};
    private static final String[] MACHINES = {
        "m", "machines", "nmachines", "nummachines", "nbmachines", "nbmchs", "nmach"
    };

    private InstanceDocuments() {}

    static List<Instance> read(Node node, ReadContext context) {
        if (node instanceof Node.Fields fields) {
            return read(fields, context);
        } else if (node instanceof Node.Documents documents && documents.items().get(0) instanceof Node.Fields) {
            List<Instance> instances = new ArrayList<>();
            for (Node item : documents.items()) {
                instances.addAll(read(item, context));
                context.checkInstances(instances.size());
            }
            return instances;
        } else if (node instanceof Node.Values values && values.size() > 0) {
            throw OtherContentException.schedule("it is one list of names or numbers");
        }
        return InstanceTables.read(Documents.table(node, context).orElseThrow(InstanceDocuments::noJobs), "", context);
    }

    private static List<Instance> read(Node.Fields fields, ReadContext context) {
        Map<String, Node> rest = new LinkedHashMap<>(fields.byKey());
        String name = take(rest, fields, NAME);
        if (Words.isBroken(name)) {
            throw new BadInputException(
                    "The instance's name " + Words.quoted(name) + " has half of a Unicode character in it.");
        }
        String count = take(rest, fields, COUNT);
        List<Instance> instances = find(fields, rest, name.strip(), context);
        if (!count.isEmpty()
                && instances.size() == 1
                && !count.matches(instances.get(0).size() + "(\\.0+)?")) {
            throw new BadInputException("The file counts " + Words.quoted(count) + " jobs, but has "
                    + Counts.grouped(instances.get(0).size()) + ".");
        }
        return instances;
    }

    private static String take(Map<String, Node> rest, Node.Fields fields, String... spellings) {
        fields.key(spellings).filter(key -> rest.get(key) instanceof Node.Value).ifPresent(rest::remove);
        return fields.text(spellings);
    }

    private static List<Instance> find(Node.Fields fields, Map<String, Node> rest, String name, ReadContext context) {
        Optional<String> inner = fields.key("instances", "instance", "jobs", "data")
                .filter(key -> isWhole(fields.byKey().get(key)));
        if (inner.isPresent()) {
            Node node = Objects.requireNonNull(rest.remove(inner.get()));
            List<Instance> instances = read(node, context);
            noteOutside(rest, context);
            return instances.size() == 1 && instances.get(0).name().isEmpty()
                    ? List.of(instances.get(0).named(name))
                    : instances;
        }
        Optional<String> key = tableKey(fields);
        if (key.isPresent() && !KeyedLists.spreadMatrix(rest, key.get(), context)) {
            Node node = Objects.requireNonNull(rest.remove(key.get()));
            Optional<String> header = fields.key("columns", "header")
                    .filter(found -> node instanceof Node.Rows && rest.get(found) instanceof Node.Values);
            CellGrid table = header.isPresent()
                    ? Documents.stacked(List.of(Objects.requireNonNull(rest.remove(header.get())), node), context)
                    : Documents.table(node, context).orElseThrow(InstanceDocuments::noJobs);
            Map<String, Node> times = keep(rest, InstanceDocuments::holdsTimes);
            Documents.noteUnused(rest.keySet(), context);
            ReadContext attempt = node instanceof Node.Rows rows && !rows.keyed() && header.isEmpty()
                    ? sized(table, fields, key.get(), context)
                    : context.attempt();
            List<Instance> instances = InstanceTables.read(table, name, Documents.lists(times, context), attempt);
            context.adopt(attempt);
            return instances;
        }
        return KeyedLists.read(rest, name, context);
    }

    /** The counts beside a matrix tell which way it lies, and whether its times are those of a longer flow shop. */
    private static ReadContext sized(CellGrid matrix, Node.Fields fields, String key, ReadContext context) {
        long jobs = Numerals.whole(fields.text(COUNT));
        long machines = Numerals.whole(fields.text(MACHINES));
        int height = matrix.rows();
        int width = height == 0 ? 0 : matrix.width(0);
        boolean rows = height == jobs || width == machines;
        boolean columns = width == jobs || height == machines;
        ReadContext attempt = Heading.compact(key).equals("jobs") || (rows && !columns)
                ? context.assuming(ReadChoice.ORIENTATION, "rows")
                : columns && !rows ? context.assuming(ReadChoice.ORIENTATION, "columns") : context.attempt();
        if (!attempt.options.has(ReadChoice.ORIENTATION)
                && !attempt.options.has(ReadChoice.COLUMNS)
                && height == 3
                && width > 4
                && matrix.isNumber(0, 0)) {
            Finding.open("The matrix " + Words.quoted(key) + " may hold 3 jobs on " + width + " machines, or " + width
                            + " jobs with three times each.")
                    .settle(context, reason -> Questions.orientation(reason, LabelledTable.bare(matrix)));
        }
        return machines > 2 && (machines == width || machines == height)
                ? attempt.assuming(ReadChoice.MACHINES, "1," + machines)
                : attempt;
    }

    private static boolean isWhole(@Nullable Node node) {
        return node instanceof Node.Documents
                || (node instanceof Node.Fields fields && fields.key("jobs").isPresent());
    }

    /** Refuses times that stand beside a whole instance, since they would not be read. */
    private static void noteOutside(Map<String, Node> rest, ReadContext context) {
        rest.keySet().stream().filter(InstanceDocuments::holdsTimes).findFirst().ifPresent(key -> {
            throw new BadInputException(
                    "The key " + Words.quoted(key) + " stands outside the instance. Move it inside.");
        });
        Documents.noteUnused(rest.keySet(), context);
    }

    /** "jobs", or else the only array of rows or objects. */
    private static Optional<String> tableKey(Node.Fields fields) {
        Optional<String> jobs = fields.key("jobs")
                .filter(key -> fields.byKey().get(key) instanceof Node.Rows
                        || fields.byKey().get(key) instanceof Node.Fields);
        List<String> tables = fields.byKey().keySet().stream()
                .filter(key -> fields.byKey().get(key) instanceof Node.Rows
                        || (fields.byKey().size() == 1
                                && fields.byKey().get(key) instanceof Node.Fields byJob
                                && byJob.byKey().values().stream().noneMatch(value -> value instanceof Node.Value)
                                && byJob.byKey().keySet().stream()
                                        .noneMatch(name -> holdsTimes(name)
                                                && !Heading.of(name).weak())))
                .toList();
        return jobs.or(() -> tables.size() == 1 ? Optional.of(tables.get(0)) : Optional.empty());
    }

    static boolean holdsTimes(String key) {
        return Set.of(Heading.Kind.TIME, Heading.Kind.DELAY, Heading.Kind.MAX_LAG)
                .contains(Heading.of(key).kind());
    }

    /** Removes the wanted keys from the map, and returns them with their values. */
    static Map<String, Node> keep(Map<String, Node> rest, Predicate<String> wanted) {
        Map<String, Node> kept = new LinkedHashMap<>(rest);
        kept.keySet().removeIf(wanted.negate());
        rest.keySet().removeAll(kept.keySet());
        return kept;
    }

    static BadInputException noJobs() {
        return new BadInputException(
                "The file has no jobs. Expected {\"jobs\": [{\"p1\": 10, \"p2\": 4, \"delay\": 19}]}, an array of rows, or lists such as p1, p2 and delay.");
    }
}
