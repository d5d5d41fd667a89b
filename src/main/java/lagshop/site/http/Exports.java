package lagshop.site.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceWriter;
import lagshop.format.ScheduleWriter;
import lagshop.model.Instance;
import lagshop.model.Schedule;

/** Instances and schedules as the bytes of a download. */
public final class Exports {
    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private Exports() {}

    public static byte[] of(Instance instance, ExportFormat format) {
        return bytes(out -> InstanceWriter.write(instance, format, out));
    }

    public static byte[] of(Schedule schedule, ExportFormat format) {
        return bytes(out -> ScheduleWriter.write(schedule, format, out));
    }

    /** Answers with the instance in the format that the path's {@code format} names. */
    public static void download(Request request, Instance instance, String fileStem) {
        ExportFormat format = ExportFormat.of(request.path("format"));
        request.reply().download(fileStem + "." + format.extension(), format.mediaType(), of(instance, format));
    }

    /** Answers with the schedule in the format that the path's {@code format} names. */
    public static void download(Request request, Schedule schedule, String fileStem) {
        ExportFormat format = ExportFormat.of(request.path("format"));
        request.reply().download(fileStem + "." + format.extension(), format.mediaType(), of(schedule, format));
    }

    private static byte[] bytes(Writing writing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
