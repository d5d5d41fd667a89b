package lagshop.db;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import lagshop.model.BadInputException;

/** Reads what {@link BackupWriter} wrote. */
final class BackupReader {

    private static final int BATCH_BYTES = 1 << 20;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private BackupReader() {}

    private static JsonParser parser(InputStream in) throws IOException {
        return JSON.createParser(new GZIPInputStream(in, 1 << 16));
    }

    /**
     * Reads the whole file, and returns the version of its schema.
     *
     * @throws BadInputException if it is no backup, or is cut short or damaged
     */
    static int verify(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            try (JsonParser json = parser(in)) {
                return verify(json);
            } catch (IOException e) {
                throw new BadInputException("The file is not a whole Lagshop backup: " + Outages.reason(e) + ".", e);
            }
        }
    }

    private static int verify(JsonParser json) throws IOException {
        JsonNode heading = json.nextToken() == JsonToken.START_OBJECT ? JSON.readTree(json) : JSON.missingNode();
        if (!heading.has("lagshopBackup") || heading.path("schema").asInt() < 1) {
            throw new IOException("its heading is missing");
        }
        if (heading.path("lagshopBackup").asInt() != BackupWriter.FORMAT) {
            throw new BadInputException("The backup is in the format of a newer Lagshop. Restore it with that one.");
        }
        long rows = 0;
        JsonNode last = heading;
        while (json.nextToken() != null) {
            if (json.isExpectedStartArrayToken()) {
                json.skipChildren();
                rows++;
            } else {
                last = JSON.readTree(json);
            }
        }
        if (last.path("rows").asLong(-1) != rows) {
            throw new IOException("rows are missing");
        }
        return heading.path("schema").asInt();
    }

    /**
     * Replaces all rows with those of a verified backup of the same schema.
     *
     * @param inSteps commit after each batch, for a database that nobody will use unless all of it is loaded
     */
    static void load(Path file, Connection connection, boolean inSteps) throws IOException, SQLException {
        List<TableSchema> tables = TableSchema.withData(connection);
        connection.setAutoCommit(inSteps);
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = parser(in);
                Statement statement = connection.createStatement()) {
            for (int place = tables.size() - 1; place >= 0; place--) {
                statement.execute("DELETE FROM " + tables.get(place).name());
            }
            connection.setAutoCommit(false);
            json.nextToken();
            while (json.hasToken(JsonToken.START_OBJECT)) {
                JsonNode line = JSON.readTree(json);
                json.nextToken();
                if (line.has("table")) {
                    List<String> columns = line.path("columns")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList();
                    loadRows(json, connection, match(tables, line.path("table").asText(), columns), columns, inSteps);
                }
            }
            connection.commit();
        }
    }

    /** Only names that the database itself gave reach a statement. */
    private static TableSchema match(List<TableSchema> tables, String name, List<String> columns) {
        return tables.stream()
                .filter(table ->
                        table.name().equals(name) && table.types().keySet().equals(Set.copyOf(columns)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The backup's table " + name + " is not one of Lagshop's."));
    }

    private static void loadRows(
            JsonParser json, Connection connection, TableSchema table, List<String> columns, boolean inSteps)
            throws IOException, SQLException {
        int[] types = columns.stream().mapToInt(table.types()::get).toArray();
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO " + table.name() + " ("
                + String.join(", ", columns) + ") VALUES (?" + ", ?".repeat(types.length - 1) + ")")) {
            long sent = json.currentLocation().getByteOffset();
            while (json.isExpectedStartArrayToken()) {
                for (int column = 0; column < types.length; column++) {
                    json.nextToken();
                    BackupValues.bind(json, types[column], insert, column + 1);
                }
                insert.addBatch();
                json.nextToken();
                json.nextToken();
                if (!json.isExpectedStartArrayToken() || json.currentLocation().getByteOffset() - sent > BATCH_BYTES) {
                    sent = json.currentLocation().getByteOffset();
                    insert.executeBatch();
                    if (inSteps) {
                        connection.commit();
                    }
                }
            }
        }
    }
}
