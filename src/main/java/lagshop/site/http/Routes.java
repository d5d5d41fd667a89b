package lagshop.site.http;

import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lagshop.db.WriteTracker;
import lagshop.site.config.SiteSettings;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.user.Authenticator;

/** Registers routes. None can be added without saying who may reach it. */
public final class Routes {
    public record Route(String method, String path, Access access) {}

    /** The request attributes from which the log learns a route's pattern and the account that asked. */
    public static final String ROUTE = "lagshop.route";

    public static final String ACCOUNT = "lagshop.account";

    private static final String REQUEST = Request.class.getName();

    private final RoutesConfig javalin;
    private final SiteSettings settings;
    private final Authenticator authenticator;
    private final RateLimits limits;
    private final Admission admission = new Admission();
    private final List<Route> all = new ArrayList<>();

    public Routes(RoutesConfig javalin, SiteSettings settings, Authenticator authenticator, RateLimits limits) {
        this.limits = limits;
        this.javalin = javalin;
        this.settings = settings;
        this.authenticator = authenticator;
        javalin.before(context -> SecurityHeaders.add(context, new RequestOrigin(context, settings).isSecure()));
        javalin.exception(Exception.class, (exception, context) -> Errors.answer(request(context), exception));
        javalin.exception(
                HttpResponseException.class, (exception, context) -> Errors.answer(request(context), exception));
    }

    public void get(String path, Access access, Consumer<Request> handler) {
        add(HandlerType.GET, path, access, handler);
    }

    /** A form's route: if its input is refused, the page is shown again with the cause and all that was typed. */
    public static Consumer<Request> form(Consumer<Request> action, Consumer<Request> page) {
        return request -> request.reply().orShowAgain(() -> action.accept(request), () -> page.accept(request));
    }

    public void post(String path, Access access, Consumer<Request> handler) {
        add(HandlerType.POST, path, access, handler);
    }

    /** A GET for anyone that takes no turn and looks up no account, so that it answers while the database hangs. */
    public void getAtOnce(String path, Consumer<Request> handler) {
        register(HandlerType.GET, path, Access.ANYONE, handler);
    }

    private void add(HandlerType method, String path, Access access, Consumer<Request> handler) {
        register(
                method,
                path,
                access,
                request -> admission.run(request::sender, () -> answer(request, access, handler)));
    }

    private void register(HandlerType method, String path, Access access, Consumer<Request> handler) {
        all.add(new Route(method.name(), path, access));
        Handler guarded = context -> {
            Request request = request(context);
            context.attribute(ROUTE, path);
            WriteTracker.clear();
            handler.accept(request);
        };
        javalin.addHttpHandler(method, path, guarded);
        if (method.equals(HandlerType.GET)) {
            // Javalin would otherwise answer HEAD with 200 whatever GET says.
            javalin.addHttpHandler(HandlerType.HEAD, path, guarded);
        }
    }

    /** A page that reports a refusal may show the upload again, so it too is made while the request has its place. */
    private void answer(Request request, Access access, Consumer<Request> handler) {
        try {
            if (access == Access.OTHER_SITES) {
                SecurityHeaders.admitOtherSites(request.context());
            } else {
                request.authenticate(authenticator);
            }
            access.check(request);
            handler.accept(request);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            Errors.answer(request, failure);
        } finally {
            request.viewer().ifPresent(user -> request.context().attribute(ACCOUNT, user.id()));
        }
    }

    private Request request(Context context) {
        return requireNonNull(context.attributeOrCompute(REQUEST, same -> new Request(same, settings, limits)));
    }

    public List<Route> all() {
        return List.copyOf(all);
    }
}
