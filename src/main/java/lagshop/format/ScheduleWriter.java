package lagshop.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import lagshop.format.internal.write.JobRows;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;

/** Writes a schedule's start times so that {@link ScheduleReader} reads the same back. */
public final class ScheduleWriter {
    private ScheduleWriter() {}

    /**
     * Writes a complete schedule, in the instance's job order. Flushes the stream and leaves it open.
     *
     * @throws BadInputException unless the format {@linkplain ExportFormat#holdsSchedules holds schedules}
     */
    public static void write(Schedule schedule, ExportFormat format, OutputStream out) throws IOException {
        Instance instance = schedule.instance();
        JobRows rows = new JobRows(
                List.of("job", "start1", "start2"),
                instance.size(),
                job -> List.of(
                        instance.jobName(job),
                        Times.plain(schedule.start(Machine.FIRST, job)),
                        Times.plain(schedule.start(Machine.SECOND, job))));
        format.write(rows, "schedule", instance.name(), out);
    }
}
