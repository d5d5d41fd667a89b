package lagshop.format;

import java.util.List;
import java.util.regex.Pattern;
import lagshop.model.Answer;
import lagshop.model.Instance;

/** Reads a schedule for an instance. The forms are listed in docs/formats.md. */
public final class ScheduleReader {
    private static final Pattern FIRST_NAME_END = Pattern.compile("[,;\\t\\r\\n]");

    private ScheduleReader() {}

    /**
     * The answer, with the jobs in the instance's spelling where the whole set decides it. Unknown, missing and repeated
     * jobs and negative starts are left for the judge.
     *
     * @throws BadInputException with the cause; an {@link UnsureException} if a choice would settle it
     */
    public static Reading<Answer> read(byte[] bytes, Instance instance, ReadOptions options) {
        // A row may be one operation.
        Context context = new Context(options, Math.max(options.maxJobs(), 2 * instance.size()));
        context.expectedNames = instance.names();
        Sheets.SheetReader<Answer> fromSheet = new Sheets.SheetReader<>() {
            @Override
            public Answer read(Grid grid, String title, Context notes) {
                return new Lookalike(instance, notes, attempt -> InstanceTables.read(grid, "", attempt))
                        .refusedIn(() -> new ScheduleTables(new JobMatcher(instance, notes), notes).readAny(grid));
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
        return context.reading(Source.read(
                bytes,
                context,
                fromSheet,
                text -> new Lookalike(
                                instance,
                                context,
                                attempt -> bytes.length > Lookalike.LONGEST
                                        ? List.of()
                                        : InstanceReader.read(text, "", attempt))
                        .refusedIn(() -> read(text, new JobMatcher(instance, context), context))));
    }

    /** A job's name may start with a bracket. */
    private static boolean startsWithJob(Text text, JobMatcher jobs) {
        return jobs.instance.names().indexOf(FIRST_NAME_END.split(text.head().stripLeading(), 2)[0]) >= 0;
    }

    private static Answer read(Text text, JobMatcher jobs, Context context) {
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
        boolean table = context.options.has(Choice.COLUMNS) || context.options.has(Choice.HEADER);
        List<OrderLine> lines = table ? List.of() : new PrintedLists(jobs, context).read(text);
        return new OrderLists(jobs, context)
                .read(lines)
                .orElseGet(() ->
                        new ScheduleTables(jobs, context).read(TextTable.read(text, Separators::ofTimes, context)));
    }
}
