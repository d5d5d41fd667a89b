package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import lagshop.db.DatabaseUnavailableException;
import lagshop.db.SettingStore;
import lagshop.site.Puzzle;
import lagshop.testing.Relay;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A node reaches PostgreSQL through a relay, which fails. */
@Tag("postgres")
class LostLinkTest {

    private final DatabaseLocation direct = TestDatabase.fresh();
    private final URI server = URI.create(direct.url().substring("jdbc:".length()));

    private DatabaseLocation through(String hosts) {
        return new DatabaseLocation(
                direct.folder(), direct.url().replace(server.getAuthority(), hosts) + "&sslmode=disable", null);
    }

    private static void store(Database database, String name) {
        database.change(handle -> SettingStore.put(handle, name, "stored"));
    }

    private static TestResponse health(TestClient client) {
        return CompletableFuture.supplyAsync(() -> client.get("/healthz"), work -> new Thread(work).start())
                .orTimeout(5, TimeUnit.SECONDS)
                .join();
    }

    @Test
    void aNodeThatFallsSilentInAnInsertHoldsUpTheOthersOnlyBriefly() throws Exception {
        try (Relay link = new Relay(server.getPort());
                TestSite sound = new TestSite().on(direct).start();
                TestSite lost =
                        new TestSite().on(through("127.0.0.1:" + link.port())).start()) {
            Puzzle puzzle = Puzzle.fresh();
            String submissions = "/api/v1/instances/" + sound.upload(puzzle.csv()) + "/submissions";
            TestClient student = sound.student();
            Database losing = lost.stores().database();
            link.fallSilentAt("last-words");
            CompletableFuture<List<Integer>> cutOff = Together.start(
                    1,
                    only -> losing.write(handle -> handle.execute("INSERT INTO setting VALUES (?, '')", "last-words")));
            try {
                TestSite.await("the silence", link::isSilent);

                // More than may run at once, so that every place is taken by a request that waits.
                CompletableFuture<List<Integer>> writes = Together.start(
                                60,
                                number -> student.post(submissions, puzzle.finishingAt("" + (70 + number)))
                                        .status())
                        .orTimeout(30, TimeUnit.SECONDS);
                while (!writes.isDone()) {
                    health(student).expect(200);
                    assertThat(health(lost.visitAs(student)).problem(503)).contains("database");
                }

                assertThat(writes.join()).containsOnly(201);
            } finally {
                link.cut();
                link.mend();
            }
            assertThatThrownBy(cutOff::join).hasCauseInstanceOf(DatabaseUnavailableException.class);
            TestSite.await("the lost node", () -> health(lost.visitor()).status() == 200);
            assertThat(losing.<Optional<String>>read(handle -> SettingStore.get(handle, "last-words")))
                    .isEmpty();
        }
    }

    @Test
    void aLongWriteThatIsAtWorkIsLeftAlone() {
        try (Database slow = Database.open(direct);
                Database waiting = Database.open(direct)) {
            CompletableFuture<Boolean> begun = new CompletableFuture<>();
            CompletableFuture<List<Boolean>> written = Together.start(
                    1,
                    only -> slow.write(handle -> {
                        begun.complete(true);
                        handle.execute("SELECT pg_sleep(24)");
                        return true;
                    }));
            begun.join();

            store(waiting, "after");

            assertThat(written.join()).containsExactly(true);
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "LAGSHOP_TEST_STANDBY", matches = ".+")
    void writesResumeWhenThePrimaryReturnsThoughAStandbyAnsweredMeanwhile() throws Exception {
        try (Relay primary = new Relay(server.getPort());
                Database database = Database.open(
                        through("127.0.0.1:" + primary.port() + "," + System.getenv("LAGSHOP_TEST_STANDBY")))) {
            store(database, "before");

            primary.cut();
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> store(database, "during")).isInstanceOf(DatabaseUnavailableException.class);
            }
            primary.mend();

            TestSite.await("a write", () -> catchThrowable(() -> store(database, "after")) == null);
            database.requireHealthy();
        }
    }
}
