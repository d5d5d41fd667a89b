package lagshop.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Opens a database at this release's schema. A kill at any moment leaves it wholly as it was, or wholly upgraded. */
final class Upgrade {

    private Upgrade() {}

    static Connections open(DatabaseLocation location) {
        if (location.isPostgres()) {
            return onPostgres(location);
        }
        return H2File.of(location).map(file -> onCopy(location, file)).orElseGet(() -> inPlace(location));
    }

    private static Connections onCopy(DatabaseLocation location, H2File file) {
        Optional<Connections> current = file.isEmpty() ? Optional.empty() : ifCurrent(location);
        return current.orElseGet(() -> {
            file.change(copy -> new Migrations(copy, location).upgrade(true));
            return Connections.open(location);
        });
    }

    /** Nodes start in turn, so one alone takes the backup and migrates, and it does so with no other at work. */
    @SuppressWarnings("try")
    private static Connections onPostgres(DatabaseLocation location) {
        try (Connection turn = PostgresEngine.awaitTurnToStart(location)) {
            return ifCurrent(location).orElseGet(() -> {
                PostgresEngine.awaitNoNodes(turn, location);
                return inPlace(location);
            });
        } catch (SQLException e) {
            throw Connections.refusal(location, e);
        }
    }

    private static Optional<Connections> ifCurrent(DatabaseLocation location) {
        Connections connections = Connections.open(location);
        try {
            if (new Migrations(connections, location).areApplied()) {
                return Optional.of(connections);
            }
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
        connections.close();
        return Optional.empty();
    }

    private static Connections inPlace(DatabaseLocation location) {
        Connections connections = Connections.open(location);
        try {
            Migrations migrations = new Migrations(connections, location);
            if (!migrations.areApplied()) {
                migrations.upgrade(false);
            }
            return connections;
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }
}
