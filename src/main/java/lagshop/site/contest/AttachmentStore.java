package lagshop.site.contest;

import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.model.Digests;
import lagshop.model.internal.Counts;
import lagshop.site.export.FileNames;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Upload;
import lagshop.site.submission.Submission;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The notes and source files that come with submissions. They are stored, shown and downloaded, and never run. */
public final class AttachmentStore {
    private static final int MAX_NOTE = 5000;
    private static final int MAX_SOURCE_BYTES = 1024 * 1024;

    /** What a request brought. */
    public record Sent(String note, @Nullable Upload source) {
        /** Reads the parameter {@code note} and the file {@code source}, and holds them to the contest's rule. */
        public static Sent with(Request request, ContestSettings.MethodRule rule) {
            String note = request.parameter("note").replace("\r\n", "\n").strip();
            Upload source = request.file("source")
                    .filter(file -> file.bytes().length > 0)
                    .orElse(null);
            if (note.length() > MAX_NOTE) {
                throw new BadInputException("The note has " + Counts.count(note.length(), "character")
                        + ", past the limit of " + Counts.grouped(MAX_NOTE) + ".");
            }
            if (source != null && source.bytes().length > MAX_SOURCE_BYTES) {
                throw new Problem(413, "The source file is larger than the limit of 1 MB.");
            }
            if (source == null
                    && (rule == ContestSettings.MethodRule.SOURCE
                            || (rule == ContestSettings.MethodRule.NOTE_OR_SOURCE && note.isEmpty()))) {
                throw new BadInputException("This contest asks for "
                        + (rule == ContestSettings.MethodRule.SOURCE
                                ? ""
                                : "a note on your method (the field note) or ")
                        + "your source file (the field source) with each submission. Nothing was stored.");
            }
            return new Sent(note, source);
        }
    }

    /** What is stored. The source's name and hash are empty if there is none. */
    public record Method(String note, String sourceName, String sourceHash) {}

    private AttachmentStore() {}

    /** Attaches what was sent; of a schedule sent again, only the parts that came anew are replaced. */
    public static void attach(Handle handle, Submission submission, Sent sent) {
        Upload source = sent.source();
        if (sent.note().isEmpty() && source == null) {
            return;
        }
        if (of(handle, submission).isEmpty()) {
            handle.execute(
                    "INSERT INTO submission_method (seq, note, source_name, source_hash) VALUES (?, '', '', '')",
                    submission.seq());
        }
        if (!sent.note().isEmpty()) {
            handle.execute("UPDATE submission_method SET note = ? WHERE seq = ?", sent.note(), submission.seq());
        }
        if (source != null) {
            String hash = Digests.hex(source.bytes());
            if (!Database.exists(handle, "SELECT 1 FROM source_file WHERE content_hash = ?", hash)) {
                handle.execute("INSERT INTO source_file (content_hash, content) VALUES (?, ?)", hash, source.bytes());
            }
            handle.execute(
                    "UPDATE submission_method SET source_name = ?, source_hash = ? WHERE seq = ?",
                    FileNames.safe(source.fileName()),
                    hash,
                    submission.seq());
        }
    }

    public static Optional<Method> of(Handle handle, Submission submission) {
        return handle.select(
                        "SELECT note, source_name, source_hash FROM submission_method WHERE seq = ?", submission.seq())
                .map((row, context) -> new Method(row.getString(1), row.getString(2), row.getString(3)))
                .findOne();
    }

    public static Optional<byte[]> source(Handle handle, Method method) {
        return handle.select("SELECT content FROM source_file WHERE content_hash = ?", method.sourceHash())
                .mapTo(byte[].class)
                .findOne();
    }

    static void erase(Handle handle, User user) {
        handle.execute(
                "DELETE FROM submission_method WHERE seq IN (SELECT seq FROM submission WHERE account_id = ?)",
                user.id());
        handle.execute("DELETE FROM source_file WHERE content_hash NOT IN (SELECT source_hash FROM submission_method)");
    }
}
