package lagshop.format.internal.schedule;

import java.util.List;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.file.FileInput;
import lagshop.format.internal.instance.InstanceFiles;
import lagshop.format.internal.instance.InstanceTables;
import lagshop.format.internal.json.Assignments;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.JsonInput;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.Text;
import lagshop.format.internal.text.TextTable;
import lagshop.format.internal.xlsx.SheetChooser;
import lagshop.model.Answer;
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

    private static Answer read(Text text, JobMatcher jobs, ReadContext context) {
        if (Documents.isJson(text) && !startsWithJob(text, jobs)) {
            try {
                return new ScheduleDocuments(jobs, context).read(JsonInput.read(text, context));
            } catch (JsonInput.SyntaxException malformed) {
                // A program's printed lists, such as [[3 1 2] [1 3 2]], start as JSON does.
                if (text.head().contains("{") || malformed.endsEarly) {
                    throw malformed;
                }
            }
        } else if (Assignments.areIn(text, Heading.Kind.START)) {
            return new ScheduleDocuments(jobs, context).read(Assignments.read(text, context));
        }
        boolean table = context.options.has(ReadChoice.COLUMNS) || context.options.has(ReadChoice.HEADER);
        List<OrderLine> lines = table ? List.of() : new PrintedLists(jobs, context).read(text);
        return new OrderLists(jobs, context)
                .read(lines)
                .orElseGet(() ->
                        new ScheduleTables(jobs, context).read(TextTable.read(text, Separators::ofTimes, context)));
    }
}
