package lagshop.site.export;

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
