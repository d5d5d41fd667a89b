package lagshop.site.contest;

import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Digests;
import lagshop.site.submission.Submission;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The notes and source files that come with submissions. They are stored, shown and downloaded, and never run. */
public final class AttachmentStore {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record SourceFile(String name, byte[] bytes) {}

    /** What came with a submission. */
    public record Sent(String note, @Nullable SourceFile source) {}

    /** What is stored. The source's name and hash are empty if there is none. */
    public record Attachment(String note, String sourceName, String sourceHash) {}

    private AttachmentStore() {}

    /** Attaches what was sent; of a schedule sent again, only the parts that came anew are replaced. */
    public static void attach(Handle handle, Submission submission, Sent sent) {
        SourceFile source = sent.source();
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
                    source.name(),
                    hash,
                    submission.seq());
        }
    }

    public static Optional<Attachment> of(Handle handle, Submission submission) {
        return handle.select(
                        "SELECT note, source_name, source_hash FROM submission_method WHERE seq = ?", submission.seq())
                .map((row, context) -> new Attachment(row.getString(1), row.getString(2), row.getString(3)))
                .findOne();
    }

    public static Optional<byte[]> source(Handle handle, Attachment attachment) {
        return handle.select("SELECT content FROM source_file WHERE content_hash = ?", attachment.sourceHash())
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
