package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.site.http.limit.Admission;
import lagshop.site.text.Texts;

/** A file or a pasted text that came with a request. */
public final class Upload {
    public static final int MAX_BYTES = 32 * 1024 * 1024;
    /** A file, and a source file or a few fields beside it. */
    public static final int MAX_FORM_BYTES = MAX_BYTES + 2 * 1024 * 1024;

    /** The request attribute in which the server leaves the body's length, or the {@link Problem} for which it refused the body. */
    public static final String BODY_OUTCOME = "lagshop.body";

    /** In Base64 this much still fits among a form's fields. */
    private static final int MAX_CARRIED_BYTES = Forms.MAX_TEXT_BYTES / 3 * 2;

    private final byte[] bytes;
    private final String fileName;

    private Upload(byte[] bytes, String fileName) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge();
        }
        if (isPacked(bytes)) {
            Admission.forLargeWork();
        }
        this.bytes = bytes;
        this.fileName = Texts.shortened(
                fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1), 120);
    }

    /** A ZIP, a workbook or a gzipped file, which may unpack to a thousand times its size. */
    private static boolean isPacked(byte[] bytes) {
        return bytes.length > 3
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ')
                        || (bytes[0] == 0x1f && bytes[1] == (byte) 0x8b));
    }

    public static Problem tooLarge() {
        return new Problem(413, "The upload is larger than the limit of 32 MB.");
    }

    /** The length of the body, which is ready to be read; or else the reason why there is none. */
    static long bodyLength(Context context) {
        Object outcome = context.attribute(BODY_OUTCOME);
        if (outcome instanceof Problem refusal) {
            throw refusal;
        }
        return outcome instanceof Long length ? length : 0;
    }

    /** A script's raw body, whatever its content type says. */
    static Upload ofBody(Context context) {
        long length = bodyLength(context);
        if (length > MAX_BYTES) {
            throw tooLarge();
        }
        Admission.forBytes(length);
        return of(context.bodyInputStream(), length, "");
    }

    /** The file chosen in a multipart field, if any was. */
    static Optional<Upload> ofPart(Context context, String field) {
        UploadedFile file = context.isMultipartFormData() ? context.uploadedFile(field) : null;
        if (file == null || (file.size() == 0 && file.filename().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(of(file.content(), file.size(), file.filename()));
    }

    static Upload ofText(String text) {
        return new Upload(text.getBytes(UTF_8), "");
    }

    static Upload ofCarried(String base64, String fileName) {
        try {
            return new Upload(Base64.getDecoder().decode(base64), fileName);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The file did not come back whole. Upload it again.", e);
        }
    }

    private static Upload of(InputStream content, long length, String fileName) {
        try (content) {
            byte[] bytes = new byte[(int) length];
            new DataInputStream(content).readFully(bytes);
            return new Upload(bytes, fileName);
        } catch (IOException e) {
            throw new Problem(400, "The upload broke off before its end. Send it again.");
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Empty for pasted text and raw bodies. */
    public String fileName() {
        return fileName;
    }

    /** False for a file that is too large to go into a page: its user must choose it again. */
    public boolean canBeCarried() {
        return bytes.length <= MAX_CARRIED_BYTES;
    }

    /** The value of a form's hidden field {@code carried}, which spares the user choosing the file again. */
    public String carried() {
        return canBeCarried() ? Base64.getEncoder().encodeToString(bytes) : "";
    }
}
