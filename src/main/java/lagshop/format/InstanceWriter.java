package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToLongFunction;
import lagshop.format.internal.write.JobRows;
import lagshop.model.Instance;
import lagshop.model.Job;

/** Writes an instance so that {@link InstanceReader} reads the same jobs back. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** Flushes the stream and leaves it open. Plain numbers and MiniZinc data hold no names. */
    public static void write(Instance instance, ExportFormat format, OutputStream out) throws IOException {
        switch (format) {
            case TXT -> writePlain(instance, writer(out));
            case DZN -> writeMiniZinc(instance, writer(out));
            case CSV, JSON, XLSX -> format.write(rows(instance), "jobs", instance.name(), out);
        }
    }

    private static JobRows rows(Instance instance) {
        return new JobRows(List.of("job", "p1", "p2", "delay"), instance.size(), index -> {
            Job job = instance.job(index);
            return List.of(job.job(), job.p1(), job.p2(), job.delay());
        });
    }

    private static Writer writer(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    private static void writePlain(Instance instance, Writer out) throws IOException {
        out.write(instance.size() + "\n");
        for (int job = 0; job < instance.size(); job++) {
            out.write(instance.text(instance.p1(job)) + " " + instance.text(instance.p2(job)) + " "
                    + instance.text(instance.delay(job)) + "\n");
        }
        out.flush();
    }

    private static void writeMiniZinc(Instance instance, Writer out) throws IOException {
        out.write("% Two-machine flow shop with minimum delays. Divide times by scale for the instance's own unit.\n");
        out.write("n = " + instance.size() + ";\nscale = " + instance.ticks(BigDecimal.ONE) + ";\n");
        writeArray("p1", instance.size(), instance::p1, out);
        writeArray("p2", instance.size(), instance::p2, out);
        writeArray("delay", instance.size(), instance::delay, out);
        out.flush();
    }

    private static void writeArray(String name, int size, IntToLongFunction ticks, Writer out) throws IOException {
        out.write(name + " = [");
        for (int job = 0; job < size; job++) {
            out.write((job == 0 ? "" : ", ") + ticks.applyAsLong(job));
        }
        out.write("];\n");
    }
}
