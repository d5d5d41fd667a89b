package lagshop.db;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A table as the database describes it, so that backups need no list of their own. Names are in lower case.
 *
 * @param types each column's {@link java.sql.Types} constant, in the table's order
 * @param parents the other tables that its foreign keys refer to
 */
record TableSchema(String name, Map<String, Integer> types, List<String> key, Set<String> parents) {

    static final String HISTORY = "flyway_schema_history";

    /** These describe one database or one moment, and not the site. */
    private static final Set<String> NOT_DATA = Set.of(HISTORY, "last_commit", "rate_limit");

    /** The tables that hold the site's data, each after those that it refers to. */
    static List<TableSchema> withData(Connection connection) throws SQLException {
        List<TableSchema> rest = new ArrayList<>();
        for (String name : names(connection)) {
            if (!NOT_DATA.contains(lower(name))) {
                rest.add(describe(connection, name));
            }
        }
        Map<String, TableSchema> ordered = new LinkedHashMap<>();
        while (!rest.isEmpty()) {
            TableSchema next = rest.stream()
                    .filter(table -> ordered.keySet().containsAll(table.parents()))
                    .min(Comparator.comparing(TableSchema::name))
                    .orElseThrow(() -> new IllegalStateException("The foreign keys form a cycle among " + rest));
            ordered.put(next.name(), next);
            rest.remove(next);
        }
        return List.copyOf(ordered.values());
    }

    /** All tables of the connection's schema, spelt as the database spells them. */
    static List<String> names(Connection connection) throws SQLException {
        String schema = String.valueOf(connection.getSchema()).replace("_", "\\_");
        return column(
                connection.getMetaData().getTables(null, schema, "%", new String[] {"TABLE", "BASE TABLE"}),
                "TABLE_NAME");
    }

    private static TableSchema describe(Connection connection, String name) throws SQLException {
        DatabaseMetaData metaData = connection.getMetaData();
        String schema = connection.getSchema();
        Map<String, Integer> types = new LinkedHashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + name + " WHERE FALSE")) {
            for (int column = 1; column <= none.getMetaData().getColumnCount(); column++) {
                types.put(
                        lower(none.getMetaData().getColumnName(column)),
                        none.getMetaData().getColumnType(column));
            }
        }
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet parts = metaData.getPrimaryKeys(null, schema, name)) {
            while (parts.next()) {
                key.put(parts.getInt("KEY_SEQ"), lower(parts.getString("COLUMN_NAME")));
            }
        }
        Set<String> parents = column(metaData.getImportedKeys(null, schema, name), "PKTABLE_NAME").stream()
                .filter(parent -> !parent.equals(name))
                .map(TableSchema::lower)
                .collect(Collectors.toSet());
        return new TableSchema(lower(name), types, List.copyOf(key.values()), parents);
    }

    private static List<String> column(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(column));
            }
            return values;
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    String selectAll() {
        return "SELECT * FROM " + name + (key.isEmpty() ? "" : " ORDER BY " + String.join(", ", key));
    }
}
