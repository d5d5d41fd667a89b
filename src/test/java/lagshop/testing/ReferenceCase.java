package lagshop.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import lagshop.model.Instance;

/**
 * A line of reference.jsonl: an instance, and values from a separate, literal implementation of the mathematics.
 *
 * @param values johnson; optimum for up to 7 jobs; special, paperBound, windowBound and guarantee for fixed times
 */
public record ReferenceCase(Instance instance, JsonNode values) {
    public static List<ReferenceCase> all() {
        try (InputStream lines = ReferenceCase.class.getResourceAsStream("/reference.jsonl")) {
            return new ObjectMapper()
                    .readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll().stream()
                            .map(line -> new ReferenceCase(
                                    Instance.of(column(line, 0), column(line, 1), column(line, 2)), line))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long[] column(JsonNode line, int index) {
        return line.get("jobs")
                .valueStream()
                .mapToLong(job -> job.get(index).asLong())
                .toArray();
    }
}
