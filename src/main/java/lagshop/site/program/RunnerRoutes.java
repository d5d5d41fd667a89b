package lagshop.site.program;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.program.Execution;
import lagshop.program.Language;
import lagshop.program.runner.Message;
import lagshop.program.runner.WorkSource;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Json;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** The only routes that a runner's token opens, and the admin's page about runners. */
public record RunnerRoutes(Database database, RunDispatch dispatch, RunQueue queue) {
    /** The new token is shown once, and is otherwise empty. */
    public record View(
            List<RunnerStore.Offered> offered,
            List<RunnerStore.Token> tokens,
            String newToken,
            boolean openToAll,
            int waiting) {}

    public void register(Routes routes) {
        routes.post(Message.PATH + "{call}", Access.ANYONE, this::answer);
        routes.get("/admin/runners", Access.ADMIN, request -> page(request, ""));
        routes.post("/admin/runners/tokens", Access.ADMIN, Routes.form(this::issue, request -> page(request, "")));
        routes.post("/admin/runners/revoke", Access.ADMIN, this::revoke);
        routes.post("/admin/runners/try", Access.ADMIN, this::openTry);
    }

    private void answer(Request request) {
        String header = requireNonNullElse(request.context().header("Authorization"), "");
        if (!header.startsWith(Message.SCHEME)
                || !database.read(handle -> RunnerStore.accepts(handle, header.substring(Message.SCHEME.length())))) {
            throw new Problem(
                    401, "This is no runner's token, or it was revoked. The admin makes one at /admin/runners.");
        }
        Message message = read(request);
        Optional<?> result = Optional.empty();
        switch (request.path("call")) {
            case "greet" -> dispatch.greet(offer(message));
            case "take" -> result = dispatch.take(offer(message));
            case "renew" -> dispatch.renew(offer(message), given(message.lease()));
            case "compiled" -> result = dispatch.compiled(given(message.lease()), execution(message));
            case "ran" -> result = dispatch.ran(given(message.lease()), message.test(), execution(message));
            case "fail" -> dispatch.fail(given(message.lease()), given(message.fault()));
            default -> throw Refusal.notFound("page");
        }
        result.ifPresentOrElse(request.reply()::json, () -> request.reply().status(204));
    }

    private static Message read(Request request) {
        try {
            return given(Json.MAPPER.readValue(request.upload().bytes(), Message.class));
        } catch (IOException e) {
            throw unreadable();
        }
    }

    private static WorkSource.Offer offer(Message message) {
        WorkSource.Offer sent = given(message.offer());
        Map<Language, String> languages = new EnumMap<>(Language.class);
        given(sent.languages())
                .forEach((language, title) -> languages.put(language, Texts.shortened(given(title), 60)));
        if (languages.isEmpty()) {
            throw unreadable();
        }
        return new WorkSource.Offer(Texts.required("The runner's name", given(sent.runner()), 100), languages);
    }

    private static Execution execution(Message message) {
        Execution sent = given(message.execution());
        return new Execution(
                given(sent.ending()), sent.exitCode(), sent.cpuMillis(), given(sent.output()), given(sent.errors()));
    }

    private static <T> T given(@Nullable T part) {
        if (part == null) {
            throw unreadable();
        }
        return part;
    }

    private static Problem unreadable() {
        return new Problem(
                400, "The runner's message cannot be read. Use the same release of Lagshop for site and runner.");
    }

    private void page(Request request, String newToken) {
        int waiting = queue.waiting();
        request.reply()
                .page(
                        "program/runners",
                        database.read(handle -> new View(
                                RunnerStore.offered(handle),
                                RunnerStore.tokens(handle),
                                newToken,
                                Intake.isOpenToAll(handle),
                                waiting)));
    }

    private void issue(Request request) {
        page(request, database.write(handle -> {
            AuditStore.add(
                    handle,
                    request.user(),
                    request.now(),
                    "Made the runner's token " + Texts.shortened(request.field("label"), 100));
            return RunnerStore.issueToken(handle, request.field("label"), request.now());
        }));
    }

    private void revoke(Request request) {
        database.change(handle -> RunnerStore.tokens(handle).stream()
                .filter(token -> token.hash().equals(request.field("token")))
                .forEach(token -> {
                    RunnerStore.revoke(handle, token);
                    AuditStore.add(
                            handle, request.user(), request.now(), "Revoked the runner's token " + token.label());
                }));
        request.reply().redirect("/admin/runners");
    }

    private void openTry(Request request) {
        boolean open = request.field("open").equals("true");
        database.change(handle -> {
            Intake.setOpenToAll(handle, open);
            AuditStore.add(
                    handle,
                    request.user(),
                    request.now(),
                    open ? "Opened Try to all accounts" : "Kept Try to the members of contests");
        });
        request.reply().redirect("/admin/runners");
    }
}
