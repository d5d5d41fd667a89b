package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.certificate.internal.CertificateJson;
import lagshop.model.Instance;
import lagshop.model.JobNames;
import lagshop.model.Machine;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    private static byte[] printed(Map<String, ?> fields) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JsonLines.print(fields, new Terminal(InputStream.nullInputStream(), out, out));
        return out.toByteArray();
    }

    private static String byLibrary(Object value) throws IOException {
        return new String(
                        new ObjectMapper()
                                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                                .writeValueAsBytes(value),
                        UTF_8)
                + "\n";
    }

    @Test
    void valuesAreSpeltAsTheLibrarySpellsThem() throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("none", null);
        fields.put("empty", List.of(List.of(), Map.of(), ""));
        fields.put("numbers", List.of(0, -7, Long.MAX_VALUE, new BigDecimal("1e3"), new BigDecimal("0.000001"), true));
        fields.put("a \"key\"", List.of("a\\b", "</script>", "\n\0\177", "\u00e9\uD83D\uDE00", "\uD83D"));
        fields.put("long", List.of("x".repeat(1000), "x".repeat(1001), "\u00e9".repeat(70_000)));
        assertThat(new String(printed(fields), UTF_8)).isEqualTo(byLibrary(fields));
    }

    /** Starts on both sides of every power of ten, and enough of them to fill the buffer several times. */
    @Test
    void aScheduleIsItsJobsAndTheirStarts() throws IOException {
        long[] p1 = new long[5000];
        for (int job = 0, power = 0; power < 13; power++) {
            p1[job++] = power == 0 ? 9 : 9 * BigInteger.TEN.pow(power).longValue() - 1;
            p1[job++] = 1;
        }
        for (int decimals : new int[] {0, 3}) {
            Instance instance = Instance.ofTicks("", JobNames.numbered(p1.length), p1, p1, p1, decimals);
            Schedule schedule =
                    Orders.same(IntStream.range(0, p1.length).toArray()).schedule(instance);
            List<Object> rows = new ArrayList<>();
            for (int job = 0; job < p1.length; job++) {
                rows.add(new CertificateJson.Row(
                        instance.jobName(job),
                        Times.plain(schedule.start(Machine.FIRST, job)),
                        Times.plain(schedule.start(Machine.SECOND, job))));
            }
            assertThat(new String(printed(Map.of("schedule", schedule)), UTF_8))
                    .isEqualTo(byLibrary(Map.of("schedule", rows)));
        }
    }
}
