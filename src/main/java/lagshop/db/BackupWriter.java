package lagshop.db;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Writes one moment of the database as gzipped JSON lines, while others go on writing to it: a heading, then for each
 * table a line that names its columns and an array for each row, and last the number of rows.
 */
final class BackupWriter {

    static final int FORMAT = 1;

    private static final int ROWS_FETCHED = 500;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .setRootValueSeparator("\n");

    private final Connection connection;
    private final JsonGenerator json;
    private long rows;

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }

        /** The stream beneath belongs to the caller, and a backup that broke off gets no valid ending. */
        @Override
        public void close() {
            def.end();
        }
    }

    private BackupWriter(Connection connection, JsonGenerator json) {
        this.connection = connection;
        this.json = json;
    }

    static void write(Connections connections, OutputStream out) throws IOException {
        try (Connection connection = connections.dataSource().getConnection();
                QuickGzip gzip = new QuickGzip(out)) {
            JsonGenerator json = JSON.createGenerator(gzip);
            new BackupWriter(connection, json).writeSnapshot(connections.engine instanceof H2Engine);
            json.writeRaw('\n');
            json.close();
            gzip.finish();
        } catch (SQLException e) {
            throw new DatabaseUnavailableException(
                    "The database could not be read for a backup: " + Outages.reason(e), e);
        }
    }

    /** H2's REPEATABLE READ fixes each table only when it is first read; its SERIALIZABLE fixes all at once. */
    private void writeSnapshot(boolean h2) throws IOException, SQLException {
        List<TableSchema> tables = TableSchema.withData(connection);
        connection.setTransactionIsolation(
                h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            try {
                if (h2) {
                    statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
                }
                writeHeading(statement);
                for (TableSchema table : tables) {
                    writeTable(statement, table);
                }
            } finally {
                connection.rollback();
                if (h2) {
                    statement.execute("SET LAZY_QUERY_EXECUTION FALSE");
                }
            }
        }
        json.writeStartObject();
        json.writeNumberField("rows", rows);
        json.writeEndObject();
    }

    private void writeHeading(Statement statement) throws IOException, SQLException {
        try (ResultSet schema = statement.executeQuery(
                "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"" + TableSchema.HISTORY + "\" WHERE \"success\"")) {
            schema.next();
            json.writeStartObject();
            json.writeNumberField("lagshopBackup", FORMAT);
            json.writeNumberField("schema", schema.getInt(1));
            json.writeStringField("madeAt", Instant.now().toString());
            json.writeEndObject();
        }
    }

    private void writeTable(Statement statement, TableSchema table) throws IOException, SQLException {
        int columns = table.types().size();
        json.writeStartObject();
        json.writeStringField("table", table.name());
        json.writeFieldName("columns");
        json.writeArray(table.types().keySet().toArray(String[]::new), 0, columns);
        json.writeEndObject();
        // PostgreSQL's driver holds all the rows of a fetch, and one with bytes may have megabytes.
        statement.setFetchSize(table.types().containsValue(Types.BINARY) ? 4 : ROWS_FETCHED);
        try (ResultSet row = statement.executeQuery(table.selectAll())) {
            while (row.next()) {
                json.writeStartArray();
                for (int column = 1; column <= columns; column++) {
                    BackupValues.write(row.getObject(column), json);
                }
                json.writeEndArray();
                rows++;
            }
        }
    }
}
