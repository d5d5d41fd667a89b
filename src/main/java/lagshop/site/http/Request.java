package lagshop.site.http;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.format.Choice;
import lagshop.format.ReadOptions;
import lagshop.model.BadInputException;
import lagshop.site.config.SiteSettings;
import lagshop.site.error.Refusal;
import lagshop.site.http.limit.Limit;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.text.Texts;
import lagshop.site.user.Authenticator;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/** One request: who sent it and what it holds. {@link #reply} sends the answer. */
public final class Request {
    private static final String KEPT = "kept-";
    private static final int MAX_JSON_BYTES = 256 * 1024;

    private final Context context;
    private final RateLimits limits;
    private final Instant arrival;
    private final RequestOrigin origin;
    private final Cookies cookies;
    private final Reply reply;
    private @Nullable User user;
    private @Nullable Map<String, List<String>> form;

    Request(Context context, SiteSettings settings, RateLimits limits) {
        this.limits = limits;
        this.context = context;
        this.arrival = Instant.ofEpochMilli(settings.clock().millis());
        this.origin = new RequestOrigin(context, settings);
        this.cookies = new Cookies(context, origin.isSecure());
        this.reply = new Reply(this, context);
    }

    /** A token counts everywhere. A cookie counts only outside the API, where forms prove where they came from. */
    void authenticate(Authenticator authenticator) {
        String header = requireNonNullElse(context.header("Authorization"), "");
        if (header.regionMatches(true, 0, "Bearer ", 0, 7)) {
            user = authenticator
                    .byToken(header.substring(7).strip())
                    .orElseThrow(() -> new Problem(
                            401, "The token is unknown or was revoked. Make a new one on your account page."));
        } else if (!isApi()) {
            user = cookies.get(Cookies.SESSION)
                    .flatMap(authenticator::bySession)
                    .orElse(null);
            if (isPost()) {
                requireOwnForm();
            }
        }
    }

    private void requireOwnForm() {
        String site = requireNonNullElse(context.header("Sec-Fetch-Site"), "none");
        if (!Secrets.same(field("csrf"), cookies.csrf()) || site.equals("cross-site") || site.equals("same-site")) {
            throw Refusal.forbidden(
                    "This form has expired, or came from another site. Go back, reload the page and send it again.");
        }
    }

    public Context context() {
        return context;
    }

    public Reply reply() {
        return reply;
    }

    public Cookies cookies() {
        return cookies;
    }

    public boolean isApi() {
        return context.path().startsWith("/api/");
    }

    public boolean isPost() {
        return context.method().equals(HandlerType.POST);
    }

    public boolean isHead() {
        return context.method().equals(HandlerType.HEAD);
    }

    /** When the whole body had arrived. So a slow upload gains no time before a deadline, and a wait for a turn loses none. */
    public Instant now() {
        return arrival;
    }

    /** Such as https://lagshop.example.edu, with no slash at the end. */
    public String baseUrl() {
        return origin.baseUrl();
    }

    public Optional<User> viewer() {
        return Optional.ofNullable(user);
    }

    /** The account that is asking; a visitor without one is refused. */
    public User user() {
        return viewer().orElseThrow(() -> new Problem(
                401,
                isApi()
                        ? "This needs an API token, sent as \"Authorization: Bearer …\". Make one on your account page."
                        : "Sign in to do this."));
    }

    /** After signing in or out, so that the page that follows shows it. */
    public void actAs(@Nullable User newUser) {
        user = newUser;
    }

    /** Whom limits and queues count: the account where there is one, otherwise the address. */
    public String sender() {
        return user == null ? "address " + address() : "account " + user.id();
    }

    /** Refuses a sender who has done this too often. */
    public void countAgainst(Limit limit) {
        limits.take(limit, sender(), user != null);
    }

    public String address() {
        return origin.address();
    }

    public String path(String parameter) {
        return storable(context.pathParam(parameter));
    }

    /** A numeric key in the path; anything else there is no address of ours. */
    public long pathNumber(String parameter) {
        if (!path(parameter).matches("[0-9]{1,18}")) {
            throw Refusal.notFound("page");
        }
        return Long.parseLong(path(parameter));
    }

    /** A query parameter; empty if there is none. */
    public String query(String name) {
        return queries(name).stream().findFirst().orElse("");
    }

    public List<String> queries(String name) {
        return Query.values(context.queryString(), name).stream()
                .map(Request::storable)
                .toList();
    }

    /** The query's page number, from 1. */
    public int pageNumber() {
        return query("page").isEmpty() ? 1 : (int) Texts.number("The page", query("page"), 1, 1_000_000);
    }

    /** A form field; empty if there is none. */
    public String field(String name) {
        return fields(name).stream().findFirst().orElse("");
    }

    public List<String> fields(String name) {
        return form().getOrDefault(name, List.of()).stream()
                .map(Request::storable)
                .toList();
    }

    /** A form field, or else the query parameter of that name. */
    public String parameter(String name) {
        return field(name).isEmpty() ? query(name) : field(name);
    }

    Map<String, List<String>> form() {
        if (form == null) {
            // Stays empty if parsing fails, so that the error page does not parse again.
            form = Map.of();
            form = isPost() && (!isApi() || context.isMultipartFormData()) ? Forms.parse(context) : Map.of();
        }
        return form;
    }

    /** The file chosen in a multipart field; or else the one that {@link #keepFiles} passed on from an earlier form. */
    public Optional<Upload> file(String field) {
        form();
        return Upload.ofPart(context, field)
                .or(() -> field(KEPT + field).isEmpty()
                        ? Optional.empty()
                        : Optional.of(Upload.ofCarried(field(KEPT + field), field(KEPT + field + "-name"))));
    }

    /** Puts these files among the typed fields, so that a form shown again need not ask for them again. */
    public void keepFiles(String... fields) {
        for (String field : fields) {
            file(field)
                    .filter(Upload::canBeCarried)
                    .ifPresent(file -> reply.showAsTyped(
                            Map.of(KEPT + field, file.carried(), KEPT + field + "-name", file.fileName())));
        }
    }

    /** The multipart field {@code file}; else a form's {@code text} or {@code carried}; else a script's raw body. */
    public Upload upload() {
        form();
        Optional<Upload> file = Upload.ofPart(context, "file");
        if (file.isPresent()) {
            return file.get();
        }
        if (isApi() && !context.isMultipartFormData()) {
            return Upload.ofBody(context);
        }
        for (String name : List.of("text", "file")) {
            if (!field(name).isBlank()) {
                return Upload.ofText(field(name));
            }
        }
        if (field("carried").isEmpty()) {
            return file("file")
                    .orElseThrow(() -> new BadInputException(
                            isApi()
                                    ? "The multipart body has no field named file."
                                    : "Choose a file, or paste its text."));
        }
        return Upload.ofCarried(field("carried"), field("carriedName"));
    }

    /** The site's limits, with the reading choices of the query and the form. */
    public ReadOptions readOptions() {
        Map<String, String> choices = new HashMap<>();
        for (Choice choice : ReadOptions.CHOICES) {
            List<String> sent = fields(choice.name());
            choices.put(choice.name(), String.join(",", sent.isEmpty() ? queries(choice.name()) : sent));
        }
        return ReadOptions.site().with(choices);
    }

    public JsonBody json() {
        byte[] bytes = upload().bytes();
        if (bytes.length > MAX_JSON_BYTES) {
            throw new Problem(413, "The body is larger than the limit of 256 KB for this route.");
        }
        return JsonBody.parse(bytes);
    }

    /** PostgreSQL cannot store or compare the character U+0000. */
    static String storable(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new Problem(400, "The request holds the character U+0000, which no text may.");
        }
        return text;
    }
}
