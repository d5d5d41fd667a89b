package lagshop.format.internal.schedule;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.file.FileInput;
import lagshop.format.internal.instance.InstanceFiles;
import lagshop.format.internal.instance.InstanceTables;
import lagshop.format.internal.json.Assignments;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.JsonInput;
import lagshop.format.internal.json.Literals;
import lagshop.format.internal.json.Node;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.text.Latex;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.Text;
import lagshop.format.internal.text.TextTable;
import lagshop.format.internal.text.UnreadFormats;
import lagshop.format.internal.xlsx.SheetChooser;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Tells the form of a schedule's file, and hands it to the reader of that form. */
public final class ScheduleFiles {
    private static final Pattern FIRST_NAME_END = Pattern.compile("[,;\\t\\r\\n]");

    private ScheduleFiles() {}

    public static Answer read(byte[] bytes, Instance instance, ReadContext context) {
        context.expectedNames = instance.names();
        SheetChooser.SheetReader<Answer> fromSheet = new SheetChooser.SheetReader<>() {
            @Override
            public Answer read(CellGrid grid, String title, ReadContext notes) {
                return new InstanceAsScheduleCheck(instance, notes, attempt -> InstanceTables.read(grid, "", attempt))
                        .checked(() -> new ScheduleTables(new JobMatcher(instance, notes), notes).readAny(grid));
            }

            @Override
            public boolean isMeant(Answer answer) {
                return !(answer instanceof Answer.JobOrders orders)
                        || 2
                                        * orders.machine1().stream()
                                                .filter(name -> instance.names().indexOf(name) >= 0)
                                                .count()
                                > orders.machine1().size();
            }
        };
        return FileInput.read(
                bytes,
                context,
                fromSheet,
                text -> new InstanceAsScheduleCheck(
                                instance,
                                context,
                                attempt -> bytes.length > InstanceAsScheduleCheck.LONGEST
                                        ? List.of()
                                        : InstanceFiles.read(text, "", attempt))
                        .checked(() -> read(text, new JobMatcher(instance, context), context)));
    }

    /** A job's name may start with a bracket. */
    private static boolean startsWithJob(Text text, JobMatcher jobs) {
        return jobs.instance.names().indexOf(FIRST_NAME_END.split(text.head().stripLeading(), 2)[0]) >= 0;
    }

    private static Answer read(Text file, JobMatcher jobs, ReadContext context) {
        UnreadFormats.refuse(file);
        Text text = Latex.asMarkdown(Solutions.last(file, jobs, context));
        ScheduleTables tables = new ScheduleTables(jobs, context);
        Optional<LabelledTable> printed =
                IndexedValues.read(text, jobs, context).or(() -> MachineIntervals.read(text, jobs, context));
        if (printed.isPresent()) {
            return tables.read(printed.get());
        }
        Optional<Node> document = document(text, jobs, context);
        if (document.isPresent()) {
            return new ScheduleDocuments(jobs, context).read(document.get());
        }
        boolean table = context.options.has(ReadChoice.COLUMNS) || context.options.has(ReadChoice.HEADER);
        List<OrderLine> lines = table ? List.of() : new PrintedLists(jobs, context).read(text);
        return new OrderLists(jobs, context)
                .read(lines)
                .orElseGet(() -> tables.read(TextTable.read(text, Separators::ofTimes, context)));
    }

    private static Optional<Node> document(Text text, JobMatcher jobs, ReadContext context) {
        boolean json = Documents.isJson(text);
        if ((json || Literals.isNested(text.head())) && !startsWithJob(text, jobs)) {
            try {
                return Documents.read(text, json, context);
            } catch (JsonInput.SyntaxException malformed) {
                // A program's printed lists, such as "[3, 1, 2] 20", start as JSON does.
                if (text.head().contains("{") || malformed.endsEarly) {
                    throw malformed;
                }
                return Optional.empty();
            }
        }
        if (Assignments.areIn(text, Heading.Kind.START)) {
            return Optional.of(Assignments.read(text, true, context));
        }
        return Assignments.holdMatrix(text) ? matrices(text, context) : Optional.empty();
    }

    /** Empty if the brackets are only a remark beside printed lists, such as a run's statistics. */
    private static Optional<Node> matrices(Text text, ReadContext context) {
        ReadContext attempt = context.attempt();
        Node.Fields fields;
        try {
            fields = Assignments.read(text, true, attempt);
        } catch (BadInputException noAssignments) {
            return Optional.empty();
        }
        boolean meant = fields.byKey().entrySet().stream()
                .anyMatch(field -> field.getValue() instanceof Node.Rows
                        || (field.getValue() instanceof Node.Fields inner
                                && (Heading.of(field.getKey()).isKnown()
                                        || inner.byKey().values().stream().noneMatch(Node.Value.class::isInstance)))
                        || (field.getValue() instanceof Node.Values
                                && text.head().contains("array1d(")));
        return meant ? Optional.of(Assignments.read(text, true, context)) : Optional.empty();
    }
}
