package lagshop.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import lagshop.db.DatabaseLocation;
import lagshop.site.user.Secrets;

/** An empty database for one test: an H2 file, or a schema of its own on the server that LAGSHOP_TEST_DB names. */
public final class TestDatabase {
    private TestDatabase() {}

    public static DatabaseLocation fresh() {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "site");
            String server = System.getenv("LAGSHOP_TEST_DB");
            return server == null ? DatabaseLocation.in(folder) : new DatabaseLocation(folder, newSchema(server), null);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot make a test database", e);
        }
    }

    private static String newSchema(String server) throws SQLException {
        String schema = "test_" + Secrets.id();
        try (Connection connection = DriverManager.getConnection(server);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE SCHEMA " + schema);
        }
        return server + (server.contains("?") ? "&" : "?") + "currentSchema=" + schema;
    }
}
