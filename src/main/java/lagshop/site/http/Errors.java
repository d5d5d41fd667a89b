package lagshop.site.http;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.db.DatabaseUnavailableException;
import lagshop.db.WriteTracker;
import lagshop.format.ReadOptions;
import lagshop.format.TooLargeException;
import lagshop.format.UnsureException;
import lagshop.model.BadInputException;
import lagshop.site.error.FailureText;
import lagshop.site.error.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a route throws into a problem document or a page. No stack trace leaves the server. */
public final class Errors {
    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

    public record View(int status, String title, String detail) {}

    /** A reader's question, and the form that answers it. */
    public record Asking(UnsureException doubt, Upload upload, ReadOptions options, String action) {}

    private Errors() {}

    static void answer(Request request, Throwable exception) {
        Context context = request.context();
        Problem problem = problem(exception);
        setStatus(context, problem);
        context.removeHeader("Content-Disposition");
        if (exception instanceof MethodNotAllowedResponse refusal) {
            context.header("Allow", String.join(", ", refusal.getDetails().values()));
        }
        String title = HttpStatus.forStatus(problem.status()).getMessage();
        if (request.isApi()
                || context.header("Authorization") != null
                || context.path().equals("/healthz")) {
            document(request, problem, exception);
        } else if (problem.status() == 401 && !request.isPost()) {
            request.reply().redirect(PageContext.signInUrl(request.reply().place()));
        } else if (exception instanceof UnsureException doubt) {
            request.reply()
                    .page(
                            "reading/question",
                            new Asking(doubt, request.upload(), request.readOptions(), context.path()));
        } else {
            readFormIfWhole(request);
            request.reply().page("error", new View(problem.status(), title, problem.detail()));
        }
    }

    /** The page shows what was typed. A form that cannot be read is empty from then on, and no second fault. */
    private static void readFormIfWhole(Request request) {
        try {
            request.form();
        } catch (Problem | Refusal unreadable) {
            LOG.debug("The refused request's form is unreadable too");
        }
    }

    public static Map<String, Object> fields(Problem problem) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("type", "about:blank");
        document.put("title", HttpStatus.forStatus(problem.status()).getMessage());
        document.put("status", problem.status());
        document.put("detail", problem.detail());
        return document;
    }

    private static void document(Request request, Problem problem, Throwable exception) {
        Map<String, Object> document = fields(problem);
        if (exception instanceof UnsureException doubt) {
            document.put("question", doubt.question());
        }
        if (problem.status() == 401) {
            request.context().header("WWW-Authenticate", "Bearer");
        }
        request.reply().json(document);
        request.context().contentType("application/problem+json");
    }

    static void setStatus(Context context, Problem problem) {
        context.status(problem.status());
        if (problem.retryAfterSeconds() > 0) {
            context.header("Retry-After", Long.toString(problem.retryAfterSeconds()));
        }
    }

    public static Problem problem(Throwable exception) {
        if (exception instanceof Problem problem) {
            return problem;
        }
        if (exception instanceof Refusal refused) {
            return Problem.of(refused);
        }
        if (exception instanceof BadInputException) {
            return new Problem(
                    exception instanceof TooLargeException ? 413 : 422, String.valueOf(exception.getMessage()));
        }
        if (exception instanceof HttpResponseException refusal) {
            return switch (refusal.getStatus()) {
                case 404 -> Problem.of(Refusal.notFound("page"));
                case 405 ->
                    new Problem(
                            405,
                            "This address does not take that method. If you reloaded a form's result, go back instead.");
                case 413 -> Upload.tooLarge();
                default -> new Problem(refusal.getStatus(), String.valueOf(refusal.getMessage()));
            };
        }
        if (exception instanceof DatabaseUnavailableException) {
            LOG.error("{} {}", exception.getMessage(), FailureText.root(exception));
            return unavailable(String.valueOf(exception.getMessage()));
        }
        LOG.error("A request failed: {}", FailureText.trace(exception));
        if (exception instanceof OutOfMemoryError) {
            return unavailable("The server ran out of memory.");
        }
        return new Problem(500, "Something went wrong on the server. The operator's log has the cause.");
    }

    private static Problem unavailable(String cause) {
        return new Problem(
                503,
                cause
                        + (WriteTracker.mayHaveStored()
                                ? " What you sent may have been stored. Send it again in a moment: a submission is stored only once."
                                : " So nothing was stored. Try again in a moment."),
                5);
    }
}
