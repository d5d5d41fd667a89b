package lagshop.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lagshop.model.EarlySchedule;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/**
 * Results as JSON, an object to a line. The library takes longer to start than most commands run, and is slower on a million
 * start times, so it is left the texts that need escapes.
 */
final class JsonLines {
    private static final int LONGEST_PLAIN_TEXT = 1000;
    private static final int MAX_DIGITS = 9;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    private JsonLines(OutputStream out) {
        this.out = out;
    }

    /** The values may be null, texts, numbers, booleans, schedules, and lists and maps of these. */
    static void print(Map<String, ? extends @Nullable Object> fields, Terminal terminal) throws IOException {
        JsonLines json = new JsonLines(terminal.out());
        json.value(fields);
        json.plain("\n");
        json.drain();
        json.out.flush();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            String before = "{";
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                plain(before);
                text(String.valueOf(field.getKey()));
                plain(":");
                value(field.getValue());
                before = ",";
            }
            plain(fields.isEmpty() ? "{}" : "}");
        } else if (value instanceof List<?> entries) {
            String before = "[";
            for (Object entry : entries) {
                plain(before);
                value(entry);
                before = ",";
            }
            plain(entries.isEmpty() ? "[]" : "]");
        } else if (value instanceof Schedule schedule) {
            for (int job = 0; job < schedule.instance().size(); job++) {
                starts(schedule, job);
            }
            plain("}]");
        } else if (value instanceof BigDecimal number) {
            plain(number.toPlainString());
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            plain(String.valueOf(value));
        } else {
            text((String) value);
        }
    }

    private void starts(Schedule schedule, int job) throws IOException {
        plain(job == 0 ? "[{\"job\":" : "},{\"job\":");
        text(schedule.instance().jobName(job));
        plain(",\"start1\":");
        start(schedule, Machine.FIRST, job);
        plain(",\"start2\":");
        start(schedule, Machine.SECOND, job);
    }

    private void start(Schedule schedule, Machine machine, int job) throws IOException {
        if (schedule instanceof EarlySchedule early && early.instance().decimals() == 0) {
            digits(early.startTicks(machine, job));
        } else {
            plain(Times.plain(schedule.start(machine, job)).toPlainString());
        }
    }

    /** Of a number that is 0 or more. Until it is compiled in full, Java divides an int far faster than a long. */
    private void digits(long number) throws IOException {
        if (number >= 1_000_000_000) {
            plain(Long.toString(number));
            return;
        }
        reserve(MAX_DIGITS);
        int first = size;
        for (int power = 1; size == first || power <= number; power *= 10) {
            size++;
        }
        for (int at = size - 1, rest = (int) number; at >= first; at--, rest /= 10) {
            buffer[at] = (byte) ('0' + rest % 10);
        }
    }

    private void text(String text) throws IOException {
        boolean plain = text.length() <= LONGEST_PLAIN_TEXT;
        for (int at = 0; plain && at < text.length(); at++) {
            char next = text.charAt(at);
            plain = next >= ' ' && next <= '~' && next != '"' && next != '\\';
        }
        if (plain) {
            plain("\"");
            plain(text);
            plain("\"");
        } else {
            for (byte next : Escapes.of(text)) {
                reserve(1);
                buffer[size++] = next;
            }
        }
    }

    @SuppressWarnings("deprecation") // It copies the low bytes, which is right for ASCII and allocates nothing.
    private void plain(String ascii) throws IOException {
        reserve(ascii.length());
        ascii.getBytes(0, ascii.length(), buffer, size);
        size += ascii.length();
    }

    private void reserve(int length) throws IOException {
        if (size + length > buffer.length) {
            drain();
        }
    }

    private void drain() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }

    /** A class of its own, so that the library loads only when it is needed. */
    private static final class Escapes {
        private static final JsonFactory JSON = new JsonFactory();

        static byte[] of(String text) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (JsonGenerator json = JSON.createGenerator(bytes)) {
                json.writeString(text);
            }
            return bytes.toByteArray();
        }
    }
}
