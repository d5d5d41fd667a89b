package lagshop.format.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;

/** Writes a header and its rows as JSON: an object that holds an array of objects. */
public final class JsonOutput {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private JsonOutput() {}

    public static void write(String key, String title, List<List<?>> rows, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            if (!title.isEmpty()) {
                json.writeStringField("name", title);
            }
            json.writeArrayFieldStart(key);
            for (List<?> row : rows.subList(1, rows.size())) {
                writeRow(json, rows.get(0), row);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeRow(JsonGenerator json, List<?> header, List<?> row) throws IOException {
        json.writeStartObject();
        for (int column = 0; column < row.size(); column++) {
            json.writeFieldName(header.get(column).toString());
            if (row.get(column) instanceof String text) {
                json.writeString(text);
            } else {
                json.writeNumber((BigDecimal) row.get(column));
            }
        }
        json.writeEndObject();
    }
}
