package lagshop.site.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lagshop.model.BadInputException;

/** Jetty and Javalin, set up for this site. */
public final class WebServer implements AutoCloseable {
    private final Javalin javalin;
    private final List<Routes.Route> routes = new ArrayList<>();

    public WebServer(SiteSettings settings, Authenticator authenticator, Consumer<Routes> features) {
        this.javalin = Javalin.create(config -> {
            configure(config, settings);
            Routes registry = new Routes(config.routes, settings, authenticator);
            config.routes.get("/static/<name>", new Assets()::serve);
            features.accept(registry);
            routes.addAll(registry.all());
        });
    }

    private static void configure(JavalinConfig config, SiteSettings settings) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.jetty.host = settings.host();
        config.jetty.port = settings.port();
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = Upload.MAX_FORM_BYTES;
        config.jetty.multipartConfig.maxInMemoryFileSize(256, SizeUnit.KB);
        config.jetty.multipartConfig.maxFileSize(Upload.MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(Upload.MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Upload.MAX_FORM_BYTES));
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

    @Override
    public void close() {
        javalin.stop();
    }
}
