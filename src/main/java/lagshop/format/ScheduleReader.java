package lagshop.format;

import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.schedule.ScheduleFiles;
import lagshop.model.Answer;
import lagshop.model.Instance;

/** Reads a schedule for an instance. The forms are listed in docs/formats.md. */
public final class ScheduleReader {
    private ScheduleReader() {}

    /**
     * The answer, with the jobs in the instance's spelling where the whole set decides it. Unknown, missing and repeated
     * jobs and negative starts are left for the judge.
     *
     * @throws BadInputException with the cause; an {@link UnsureException} if a choice would settle it
     */
    public static Reading<Answer> read(byte[] bytes, Instance instance, ReadOptions options) {
        // A row may be one operation.
        ReadContext context = new ReadContext(options.settings, Math.max(options.maxJobs(), 2 * instance.size()));
        return Refusals.reading(context, () -> ScheduleFiles.read(bytes, instance, context));
    }
}
