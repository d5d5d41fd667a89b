package lagshop.site.http;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** Parses a form's fields, within the upload limit. */
final class Forms {
    private Forms() {}

    static Map<String, List<String>> parse(Context context) {
        Admission.forBytes(SpooledRequest.bodyLength(context));
        try {
            return context.formParamMap();
        } catch (Exception e) {
            // Kotlin code throws Jetty's checked exceptions undeclared, and only their words tell a size from a syntax
            // fault.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (String.valueOf(cause.getMessage()).matches("(?is).*(exceed|too large).*")) {
                    throw Upload.tooLarge();
                }
            }
            throw new Problem(400, "The form's body is malformed or broke off. Send it again.");
        }
    }
}
