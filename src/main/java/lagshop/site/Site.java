package lagshop.site;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import lagshop.program.runner.Runner;
import lagshop.site.config.SiteSettings;
import lagshop.site.http.Routes;
import lagshop.site.http.server.WebServer;
import lagshop.site.operations.Monitoring;
import lagshop.site.operations.OperatorRoutes;
import lagshop.site.operations.SiteBackups;
import org.jspecify.annotations.Nullable;

/** The running site: opens the database, wires the features together and listens. */
public final class Site implements AutoCloseable {
    private final Database database;
    private final SiteSettings settings;
    private final SiteWiring wiring;
    private final SiteBackups backups;
    private final WebServer server;
    private final @Nullable Runner runner;

    private Site(Database database, SiteSettings settings, @Nullable Runner runner) {
        this.runner = runner;
        this.database = database;
        this.settings = settings;
        this.wiring = new SiteWiring(database, settings);
        this.backups = new SiteBackups(database, settings);
        Monitoring monitoring = new Monitoring(database, wiring.stores.tasks(), wiring.streams);
        Consumer<Routes> allRoutes = routes -> {
            wiring.register(routes);
            new OperatorRoutes(database, monitoring).register(routes);
        };
        this.server = new WebServer(
                settings, wiring.stores.credentials(), wiring.stores.limits(), allRoutes, monitoring::record);
    }

    /**
     * Returns once the site answers requests.
     *
     * @throws BadInputException if the port cannot be had
     * @throws DatabaseUnavailableException if the database cannot be opened
     */
    public static Site start(DatabaseLocation location, SiteSettings settings) {
        return start(location, settings, null);
    }

    /** The same with a runner in this process, which ends with the site. */
    public static Site start(DatabaseLocation location, SiteSettings settings, @Nullable Runner runner) {
        Site site = new Site(Database.open(location), settings, runner);
        try {
            site.wiring.install();
            site.backups.start();
            if (runner != null) {
                site.wiring.programs.dispatch.greet(runner.offer());
                runner.start(site.wiring.programs.dispatch);
            }
            site.server.start(settings);
            site.wiring.workers.start(settings.searchWorkers());
            return site;
        } catch (RuntimeException e) {
            site.close();
            throw e;
        }
    }

    /** The address to open in a browser. */
    public String url() {
        String host = settings.host().equals("0.0.0.0") ? "127.0.0.1" : settings.host();
        return requireNonNullElse(
                settings.baseUrl(), "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port());
    }

    public int port() {
        return server.port();
    }

    /** A one-time link that makes the admin, while the site has none. */
    public Optional<String> setupLink() {
        return wiring.signIns.setupLink().map(path -> url() + path);
    }

    public Stores stores() {
        return wiring.stores;
    }

    public List<Routes.Route> routes() {
        return server.routes();
    }

    /** Ends the streams, lets the requests and tasks in hand finish, and only then closes the database. */
    @Override
    public void close() {
        wiring.streams.close();
        server.drain();
        if (runner != null) {
            runner.close();
        }
        wiring.workers.close();
        backups.close();
        database.close();
        server.close();
    }
}
