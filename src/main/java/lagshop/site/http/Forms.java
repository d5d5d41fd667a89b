package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.model.internal.Counts;
import lagshop.site.error.Refusal;
import lagshop.site.http.limit.Admission;
import org.jspecify.annotations.Nullable;

/** Parses a form's fields, within the upload limit. */
public final class Forms {
    /** A refused form is shown again with all that was typed, which escaping makes many times longer. */
    public static final int MAX_TEXT_BYTES = 4 * 1024 * 1024;

    public static final int MAX_FIELDS = 10_000;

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
            return context.isMultipartFormData() ? textParts(context) : context.formParamMap();
        } catch (Problem | Refusal refusal) {
            throw refusal;
        } catch (Exception e) {
            // Kotlin code throws Jetty's checked exceptions undeclared, and only their words tell a size from a syntax
            // fault.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (String.valueOf(cause.getMessage()).contains("too many")) {
                    throw tooManyFields();
                }
                if (String.valueOf(cause.getMessage()).matches("(?is).*(exceed|too large).*")) {
                    throw Upload.tooLarge();
                }
            }
            throw new Problem(400, "The form's body is malformed or broke off. Send it again.");
        }
    }

    /** Javalin goes through all parts again for each part, which takes minutes for 10,000. */
    private static Map<String, List<String>> textParts(Context context) throws IOException, ServletException {
        // This parses the body, within the server's limits.
        context.uploadedFiles();
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (Part part : context.req().getParts()) {
            if (part.getName() != null && part.getSubmittedFileName() == null) {
                try (InputStream text = part.getInputStream()) {
                    fields.computeIfAbsent(part.getName(), name -> new ArrayList<>())
                            .add(new String(text.readAllBytes(), UTF_8));
                }
            }
        }
        return fields;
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
            throw tooManyFields();
        }
        requireKnownCharset(context.characterEncoding());
    }

    private static Problem tooManyFields() {
        return new Problem(413, "The form has more than the limit of " + Counts.grouped(MAX_FIELDS) + " fields.");
    }

    /** Javalin would find no field at all. */
    private static void requireKnownCharset(@Nullable String name) {
        try {
            Charset.forName(name == null ? "UTF-8" : name);
        } catch (IllegalArgumentException unknown) {
            throw new Problem(415, "The form's Content-Type names an unknown charset. Send it in UTF-8.");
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
