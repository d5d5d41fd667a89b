package lagshop.format;

import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.schedule.ScheduleFiles;
import lagshop.model.Answer;
import lagshop.model.Instance;

/** Reads a schedule for an instance. The forms are listed in docs/formats.md. */
public final class ScheduleReader {
    /** An answer, and how its file was read, such as "two orders, jobs counted from 0". The line quotes nothing of the file. */
    public record Explained(Answer answer, String readAs) {}

    private ScheduleReader() {}

    /**
     * The answer, with the jobs in the instance's spelling where the whole set decides it. Unknown, missing and repeated
     * jobs and negative starts are left for the judge.
     *
     * @throws BadInputException with the cause; an {@link UnsureException} if a choice would settle it
     */
    public static Reading<Answer> read(byte[] bytes, Instance instance, ReadOptions options) {
        Reading<Explained> reading = explain(bytes, instance, options);
        return new Reading<>(reading.value().answer(), reading.notes());
    }

    /** As {@link #read}, with the line that belongs beside the verdict. */
    public static Reading<Explained> explain(byte[] bytes, Instance instance, ReadOptions options) {
        // A row may be one operation.
        ReadContext context = new ReadContext(options.settings, Math.max(options.maxJobs(), 2 * instance.size()));
        return Refusals.reading(context, () -> {
            Answer answer = ScheduleFiles.read(bytes, instance, context);
            return new Explained(answer, context.readAs());
        });
    }
}
