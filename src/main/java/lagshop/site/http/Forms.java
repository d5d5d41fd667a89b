package lagshop.site.http;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.model.internal.Counts;
import lagshop.site.error.Refusal;
import lagshop.site.http.limit.Admission;

/** Parses a form's fields, within the upload limit. */
public final class Forms {
    /** A refused form is shown again with all that was typed, which escaping makes many times longer. */
    public static final int MAX_TEXT_BYTES = 4 * 1024 * 1024;

    private static final int MAX_FIELDS = 10_000;

    private Forms() {}

    static Map<String, List<String>> parse(Context context) {
        if (context.attribute(Routes.ROUTE) == null) {
            // No route has taken a place for the work, and the page that says so needs no field.
            return Map.of();
        }
        long length = Upload.bodyLength(context);
        Admission.forBytes(length);
        try {
            requireModest(context, length);
            return context.formParamMap();
        } catch (Problem | Refusal refusal) {
            throw refusal;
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

    /** The API shows nothing again, and a script may send its file as a plain field. */
    private static void requireModest(Context context, long length) {
        if (context.isMultipartFormData()) {
            if (length > MAX_TEXT_BYTES && !context.path().startsWith("/api/")) {
                requireShort(length
                        - context.uploadedFiles().stream()
                                .mapToLong(UploadedFile::size)
                                .sum());
            }
            return;
        }
        requireShort(length);
        byte[] body = context.bodyAsBytes();
        if (IntStream.range(0, body.length).filter(place -> body[place] == '&').count() >= MAX_FIELDS) {
            throw new Problem(413, "The form has more than the limit of " + Counts.grouped(MAX_FIELDS) + " fields.");
        }
    }

    private static void requireShort(long textBytes) {
        if (textBytes > MAX_TEXT_BYTES) {
            throw new Problem(
                    413,
                    "The typed or pasted text is larger than the limit of 4 MB. Send it as a file, which may have 32 MB.");
        }
    }
}
