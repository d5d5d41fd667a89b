package lagshop.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lagshop compacts H2's file itself. That must bound the file, and never cost a commit. */
@Tag("h2")
@Tag("long")
class H2FileTest {

    private static final int SLACK_BYTES = 64 << 20;

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(1);
    private final AtomicLong acknowledged = new AtomicLong();

    /** Like submissions: a body at the end of one table, and an entry somewhere in the middle of an index. */
    private void addRows(Database database, int count) {
        database.change(handle -> {
            for (int row = 1; row <= count; row++) {
                byte[] body = new byte[800];
                random.nextBytes(body);
                handle.execute("INSERT INTO submission_body VALUES (?, ?, '')", acknowledged.get() + row, body);
                handle.execute("INSERT INTO setting VALUES (?, '')", Secrets.token());
            }
        });
        acknowledged.addAndGet(count);
    }

    @Test
    void underSteadyWritesTheFileStaysWithinThreeTimesItsData() throws Exception {
        DatabaseLocation location = DatabaseLocation.in(folder);
        long largest = 0;
        try (Database database = Database.open(location)) {
            while (acknowledged.get() < 40_000) {
                addRows(database, random.nextInt(1, 8));
                largest = Math.max(largest, Files.size(location.file()));
            }
        }
        try (Connection connection = DriverManager.getConnection(location.jdbcUrl())) {
            connection.createStatement().execute("SHUTDOWN COMPACT");
        }

        assertThat(largest).isLessThan(3 * Files.size(location.file()) + SLACK_BYTES);
    }

    /** What a crash would leave is the file as it is just before a write, or in the middle of one. */
    @Test
    void aCrashAtAnyWriteLeavesEveryAcknowledgedCommitAndNoHalfOfOne() {
        DatabaseLocation location =
                new DatabaseLocation(folder, "jdbc:h2:" + WatchedFile.SCHEME + ":" + folder.resolve("lagshop"), null);
        List<String> losses = new CopyOnWriteArrayList<>();
        AtomicInteger crashes = new AtomicInteger();
        Random chance = new Random(1);
        WatchedFile.watch(() -> {});
        try (Database database = Database.open(location)) {
            WatchedFile.watch(() -> {
                if (chance.nextInt(5) == 0) {
                    crashes.incrementAndGet();
                    lossIn(location.file()).ifPresent(losses::add);
                }
            });
            while (crashes.get() < 600) {
                addRows(database, random.nextInt(1, 4));
            }
        }

        assertThat(losses).isEmpty();
    }

    private Optional<String> lossIn(Path file) {
        try {
            Files.copy(file, folder.resolve("image.mv.db"), StandardCopyOption.REPLACE_EXISTING);
            try (Handle image = Jdbi.open(
                    DriverManager.getConnection("jdbc:h2:" + folder.resolve("image") + ";MAX_COMPACT_TIME=0"))) {
                long bodies = image.select("SELECT SUM(OCTET_LENGTH(starts)) / 800 FROM submission_body")
                        .mapTo(long.class)
                        .one();
                long entries = image.select("SELECT COUNT(DISTINCT name) FROM setting")
                        .mapTo(long.class)
                        .one();
                return bodies >= acknowledged.get() && bodies == entries
                        ? Optional.empty()
                        : Optional.of(bodies + " bodies and " + entries + " entries of " + acknowledged);
            }
        } catch (IOException | SQLException | JdbiException e) {
            return Optional.of(e.toString());
        }
    }
}
