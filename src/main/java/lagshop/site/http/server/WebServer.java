package lagshop.site.http.server;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HandlerType;
import java.net.BindException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lagshop.model.BadInputException;
import lagshop.site.config.SiteSettings;
import lagshop.site.http.Forms;
import lagshop.site.http.Routes;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.user.Authenticator;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty and Javalin, set up for this site. */
public final class WebServer implements AutoCloseable {
    /** Room for everyone who may wait for a {@link ConcurrencyLimit}, and for the ordinary requests besides. */
    private static final int THREADS = 1000;

    private static final String STATIC = "/static/<name>";
    private static final int MOST_CONNECTIONS = 10_000;
    private static final int ACCEPT_QUEUE = 1024;
    private static final Duration IDLE = Duration.ofSeconds(30);
    private static final Duration DRAINING = Duration.ofSeconds(30);

    private final GracefulHandler inFlight = new GracefulHandler(new SpoolingHandler());
    private final Javalin javalin;
    private final List<Routes.Route> routes = new ArrayList<>();

    public WebServer(
            SiteSettings settings,
            Authenticator authenticator,
            RateLimits limits,
            Consumer<Routes> features,
            Consumer<FinishedRequest> observer) {
        this.javalin = Javalin.create(config -> {
            configure(config, settings);
            Routes registry = new Routes(config.routes, settings, authenticator, limits);
            config.jetty.modifyServer(server -> configure(server, observer));
            Assets assets = new Assets();
            for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD)) {
                config.routes.addHttpHandler(method, STATIC, context -> {
                    context.attribute(Routes.ROUTE, STATIC);
                    assets.serve(context);
                });
            }
            features.accept(registry);
            routes.addAll(registry.all());
        });
    }

    private static void configure(JavalinConfig config, SiteSettings settings) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.threadPool = new QueuedThreadPool(THREADS, 8);
        config.jetty.addConnector((server, http) -> {
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setHost(settings.host());
            connector.setPort(settings.port());
            connector.setIdleTimeout(IDLE.toMillis());
            connector.setAcceptQueueSize(ACCEPT_QUEUE);
            connector.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, connector));
            return connector;
        });
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = Upload.MAX_FORM_BYTES;
        // A large form is parsed only in its turn, and a crash would leave the temporary files of its parts behind.
        config.jetty.multipartConfig.maxInMemoryFileSize(Upload.MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxFileSize(Upload.MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(Upload.MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> {
            handler.setMaxFormContentSize(Upload.MAX_FORM_BYTES);
            handler.setMaxFormKeys(Forms.MAX_FIELDS);
        });
    }

    private void configure(Server server, Consumer<FinishedRequest> observer) {
        server.setHandler(inFlight);
        server.setErrorHandler(EarlyErrors::answer);
        server.setRequestLog((request, response) -> observer.accept(FinishedRequest.of(request, response.getStatus())));
    }

    /**
     * Starts to listen.
     *
     * @throws BadInputException if the address cannot be had
     */
    public void start(SiteSettings settings) {
        try {
            javalin.start();
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BindException
                        && String.valueOf(cause.getMessage()).contains("in use")) {
                    throw new BadInputException(
                            "Port " + settings.port() + " is already in use; choose another with --port.", e);
                }
            }
            throw new BadInputException(
                    "Cannot listen on " + settings.host() + " port " + settings.port() + "; check --host and --port.",
                    e);
        }
    }

    public int port() {
        return javalin.port();
    }

    public List<Routes.Route> routes() {
        return List.copyOf(routes);
    }

    /** Refuses new requests with 503, and gives those in flight half a minute to finish. */
    public void drain() {
        inFlight.shutdown()
                .completeOnTimeout(null, DRAINING.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** This interrupts any request that is still running, so close the database first. */
    @Override
    public void close() {
        javalin.stop();
    }
}
