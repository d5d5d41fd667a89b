package lagshop.site.contest.attachment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.model.Digests;
import lagshop.site.export.ZipBuilder;
import lagshop.site.submission.Submission;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The notes and source files that come with schedules. They are stored, shown and downloaded, and never run. */
public final class AttachmentStore {
    private static final int MOST_FOR_A_SCHEDULE = 100;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record SourceFile(String name, byte[] bytes) {}

    /** What came with a submission. */
    public record Sent(String note, @Nullable SourceFile source) {}

    private AttachmentStore() {}

    /** Adds what was sent, unless it is nothing or just what the schedule came with last time. */
    public static void attach(Handle handle, Submission submission, Sent sent, Instant now) {
        SourceFile source = sent.source();
        if (sent.note().isEmpty() && source == null) {
            return;
        }
        String hash = source == null ? "" : Digests.hex(source.bytes());
        List<Attachment> earlier = of(handle, submission);
        Attachment last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        if (last != null && last.note().equals(sent.note()) && last.sourceHash().equals(hash)) {
            return;
        }
        if (earlier.size() >= MOST_FOR_A_SCHEDULE) {
            throw new BadInputException("This schedule is stored already, with the limit of " + MOST_FOR_A_SCHEDULE
                    + " notes and source files. This one was not added.");
        }
        if (source != null && !Database.exists(handle, "SELECT 1 FROM source_file WHERE content_hash = ?", hash)) {
            handle.execute("INSERT INTO source_file (content_hash, content) VALUES (?, ?)", hash, source.bytes());
        }
        handle.execute(
                "INSERT INTO submission_attachment (seq, place, note, source_name, source_hash, received_at) VALUES (?, ?, ?, ?, ?, ?)",
                submission.seq(),
                earlier.size() + 1,
                sent.note(),
                source == null ? "" : source.name(),
                hash,
                now.toEpochMilli());
    }

    /** The oldest first. */
    public static List<Attachment> of(Handle handle, Submission submission) {
        return handle.select(
                        "SELECT place, note, source_name, source_hash, received_at FROM submission_attachment WHERE seq = ? ORDER BY place",
                        submission.seq())
                .map((row, context) -> new Attachment(
                        row.getInt(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Instant.ofEpochMilli(row.getLong(5))))
                .list();
    }

    public static Optional<byte[]> source(Handle handle, Attachment attachment) {
        return handle.select("SELECT content FROM source_file WHERE content_hash = ?", attachment.sourceHash())
                .mapTo(byte[].class)
                .findOne();
    }

    /** Puts a submission's notes and source files into a folder of a ZIP; later ones get their number, and a mark if they came late. */
    public static void export(
            Database database, Submission submission, ZipBuilder zip, String folder, Predicate<Instant> isLate) {
        for (Attachment attachment : database.read(handle -> of(handle, submission))) {
            String number = attachment.place() == 1
                    ? ""
                    : "-" + attachment.place() + (isLate.test(attachment.receivedAt()) ? "-late" : "");
            if (!attachment.note().isEmpty()) {
                zip.add(folder + "note" + number + ".txt", attachment.note().getBytes(UTF_8));
            }
            database.read(handle -> source(handle, attachment))
                    .ifPresent(source -> zip.add(folder + "source" + number + "/" + attachment.sourceName(), source));
        }
    }

    public static void erase(Handle handle, User user) {
        handle.execute(
                "DELETE FROM submission_attachment WHERE seq IN (SELECT seq FROM submission WHERE account_id = ?)",
                user.id());
        handle.execute(
                "DELETE FROM source_file WHERE content_hash NOT IN (SELECT source_hash FROM submission_attachment)");
    }
}
