package lagshop.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import lagshop.model.EarlySchedule;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** Results as JSON, an object to a line. It streams, because a mapper takes longer to start than most commands run. */
final class JsonLines {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();
    private static final SerializedString JOB = new SerializedString("job");
    private static final SerializedString START1 = new SerializedString("start1");
    private static final SerializedString START2 = new SerializedString("start2");

    private JsonLines() {}

    /** The values may be null, texts, numbers, booleans, schedules, and lists and maps of these. */
    static void print(Map<String, ? extends @Nullable Object> fields, Terminal terminal) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(new BufferedOutputStream(terminal.out(), 1 << 16))) {
            write(fields, json);
            json.writeRaw('\n');
        }
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> entries) {
            json.writeStartArray();
            for (Object entry : entries) {
                write(entry, json);
            }
            json.writeEndArray();
        } else if (value instanceof Schedule schedule) {
            json.writeStartArray();
            for (int job = 0; job < schedule.instance().size(); job++) {
                writeStarts(schedule, job, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private static void writeStarts(Schedule schedule, int job, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName(JOB);
        json.writeString(schedule.instance().jobName(job));
        for (Machine machine : Machine.values()) {
            json.writeFieldName(machine == Machine.FIRST ? START1 : START2);
            if (schedule instanceof EarlySchedule early && early.instance().decimals() == 0) {
                json.writeNumber(early.startTicks(machine, job));
            } else {
                json.writeNumber(Times.plain(schedule.start(machine, job)));
            }
        }
        json.writeEndObject();
    }
}
