package lagshop.site.campus.platform;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The table of registrations. */
public final class PlatformStore {
    private PlatformStore() {}

    public static List<Platform> all(Handle handle) {
        return handle.select("SELECT * FROM lti_platform ORDER BY name, id")
                .map(PlatformStore::platform)
                .list();
    }

    public static Optional<Platform> find(Handle handle, String id) {
        return handle.select("SELECT * FROM lti_platform WHERE id = ?", id)
                .map(PlatformStore::platform)
                .findOne();
    }

    static void put(Handle handle, Platform platform) {
        if (Database.exists(
                handle,
                "SELECT 1 FROM lti_platform WHERE issuer = ? AND client_id = ? AND id <> ?",
                platform.issuer(),
                platform.clientId(),
                platform.id())) {
            throw Refusal.conflict("That issuer and client id are registered already.");
        }
        handle.execute(
                find(handle, platform.id()).isPresent()
                        ? "UPDATE lti_platform SET name = ?, issuer = ?, client_id = ?, authorization_url = ?, token_url = ?, keys_url = ?, audience = ?,"
                                + " deployments = ?, trusts_identifier = ?, realm = ? WHERE id = ?"
                        : "INSERT INTO lti_platform (name, issuer, client_id, authorization_url, token_url, keys_url, audience, deployments, trusts_identifier, realm, id)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                platform.name(),
                platform.issuer(),
                platform.clientId(),
                platform.authorizationUrl(),
                platform.tokenUrl(),
                platform.keysUrl(),
                platform.audience(),
                String.join("\n", platform.deployments()),
                platform.trustsIdentifier(),
                platform.realm(),
                platform.id());
    }

    static void delete(Handle handle, String id) {
        handle.execute("DELETE FROM lti_platform WHERE id = ?", id);
    }

    private static Platform platform(ResultSet row, StatementContext context) throws SQLException {
        return new Platform(
                row.getString("id"),
                row.getString("name"),
                row.getString("issuer"),
                row.getString("client_id"),
                row.getString("authorization_url"),
                row.getString("token_url"),
                row.getString("keys_url"),
                row.getString("audience"),
                row.getString("deployments").lines().toList(),
                row.getBoolean("trusts_identifier"),
                row.getString("realm"));
    }
}
