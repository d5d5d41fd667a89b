package lagshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import lagshop.db.DatabaseLocation;
import lagshop.program.runner.Runner;
import lagshop.site.Site;
import lagshop.site.Stores;
import lagshop.site.account.CredentialStore;
import lagshop.site.config.SiteSettings;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real site on a free loopback port, shared by the tests of one class: a static {@code @RegisterExtension} field. */
public final class TestSite implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
    public static final String PASSWORD = "correct horse";

    static {
        System.setProperty("org.slf4j.simpleLogger.log.lagshop.requests", "off");
    }

    public final TestClock clock = new TestClock();

    private final AtomicInteger names = new AtomicInteger();
    private DatabaseLocation location;
    private int workers;
    private boolean rateLimits;
    private boolean trustProxy;
    private String baseUrl;
    private long anonymousQuota = Long.MAX_VALUE;
    private int port;
    private Site site;
    private Runner runner;

    /** Runs background tasks. Without this they stay queued, and no search changes a record under the test. */
    public TestSite withWorker() {
        workers = 1;
        return this;
    }

    /** For the next start only, since a runner ends with its site. */
    public TestSite withRunner(Runner own) {
        runner = own;
        return this;
    }

    public TestSite withRateLimits() {
        rateLimits = true;
        return this;
    }

    public TestSite behindProxy(String publicUrl) {
        trustProxy = true;
        baseUrl = publicUrl;
        return this;
    }

    public TestSite withAnonymousQuota(long bytes) {
        anonymousQuota = bytes;
        return this;
    }

    public TestSite on(DatabaseLocation existing) {
        location = existing;
        return this;
    }

    public TestSite start() {
        location = location == null ? TestDatabase.fresh() : location;
        site = Site.start(
                location,
                new SiteSettings("127.0.0.1", port, baseUrl, trustProxy, rateLimits, workers, anonymousQuota, 0, clock),
                runner);
        runner = null;
        port = site.port();
        return this;
    }

    /** Stops the site and starts it again, on the same data and port. */
    public void restart() {
        close();
        start();
    }

    @Override
    public void close() {
        site.close();
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        start();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        close();
    }

    public Site site() {
        return site;
    }

    public Stores stores() {
        return site.stores();
    }

    public DatabaseLocation location() {
        return location;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** Somebody with no account and no cookie yet. */
    public TestClient visitor() {
        return new TestClient(url(""));
    }

    /** Somebody from another node or an earlier start, with the same token and cookies. */
    public TestClient visitAs(TestClient person) {
        TestClient same = visitor().withToken(person.token());
        same.cookies().putAll(person.cookies());
        return same;
    }

    public TestClient student() {
        return account(Role.STUDENT);
    }

    /** A new account such as "teacher-3", with a token for the API and a sign-in for pages. It has no password. */
    public TestClient account(Role role) {
        return account(role.id() + "-" + names.incrementAndGet(), role);
    }

    public TestClient account(String name, Role role) {
        CredentialStore credentials = stores().credentials();
        return stores().database().write(handle -> {
            User user = stores().accounts().create(handle, name, role, null);
            return visitor()
                    .as(
                            user,
                            credentials.issue(handle, CredentialStore.Kind.TOKEN, user.id(), "test"),
                            credentials.issue(handle, CredentialStore.Kind.SESSION, user.id(), ""));
        });
    }

    /** Uploads an instance and returns its id. */
    public String upload(String text) {
        return visitor()
                .post("/api/v1/instances", text)
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    /** Waits for what happens in the background. The limit only keeps a broken test from hanging. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(90).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("still waiting for %s", what)
                    .isNegative();
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }
}
