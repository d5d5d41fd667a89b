package lagshop.bench.load;

import com.zaxxer.hikari.HikariDataSource;
import io.javalin.Javalin;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.concurrent.atomic.AtomicLong;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import org.jdbi.v3.core.Jdbi;

/** The yardstick: Javalin routes that do nothing but commit a request's body to H2 and sync it. */
final class BareServer {

    /** One commit and one sync for each request. */
    static final String PLAIN = "/plain";

    /** Through Lagshop's queue of writes, in which waiting requests share a commit and a sync. */
    static final String QUEUED = "/queued";

    private static final String CREATE = "CREATE TABLE body (id BIGINT PRIMARY KEY, content BYTEA)";
    private static final String INSERT = "INSERT INTO body VALUES (?, ?)";

    private BareServer() {}

    /** Takes an empty folder, and prints its port. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        AtomicLong ids = new AtomicLong();
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve("plain") + ";WRITE_DELAY=0");
        Jdbi.create(pool).useHandle(handle -> handle.execute(CREATE));
        Database database = Database.open(DatabaseLocation.in(folder));
        database.change(handle -> handle.execute(CREATE));
        Javalin server = Javalin.create(config -> {
            config.routes.post(PLAIN, context -> {
                byte[] body = context.bodyAsBytes();
                try (Connection connection = pool.getConnection();
                        PreparedStatement insert = connection.prepareStatement(INSERT);
                        PreparedStatement sync = connection.prepareStatement("CHECKPOINT SYNC")) {
                    insert.setLong(1, ids.incrementAndGet());
                    insert.setBytes(2, body);
                    insert.execute();
                    sync.execute();
                }
                context.status(201);
            });
            config.routes.post(QUEUED, context -> {
                byte[] body = context.bodyAsBytes();
                database.change(handle -> handle.execute(INSERT, ids.incrementAndGet(), body));
                context.status(201);
            });
        });
        System.out.println(server.start("127.0.0.1", 0).port());
    }
}
