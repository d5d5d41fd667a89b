package lagshop.site.submission;

import java.time.Instant;
import lagshop.db.Database;
import lagshop.site.instance.StoredInstance;

/** Puts judged schedules on an instance's open board, and marks copies of a record. */
public final class OpenSubmissions {
    /** Up to this size, people find the same schedule honestly. */
    private static final int HONESTLY_IDENTICAL_UP_TO = 20;

    private final Database database;
    private final SubmissionStore submissions;
    private final Boards boards;

    public OpenSubmissions(Database database, SubmissionStore submissions, Boards boards) {
        this.database = database;
        this.submissions = submissions;
        this.boards = boards;
    }

    /** Returns once the submission is on disk. */
    public SubmissionStore.Stored submit(StoredInstance instance, Author author, Judged judged, Instant now) {
        boolean copied = instance.jobCount() > HONESTLY_IDENTICAL_UP_TO && isCopy(instance, author, judged);
        SubmissionStore.Metadata metadata =
                new SubmissionStore.Metadata(BoardId.of(instance), instance.id(), author, now);
        return database.write(handle -> submissions.insert(handle, metadata, judged, copied));
    }

    /** The same orders as a record of somebody else's, present or past. Taking idle time out of one is no copy. */
    private boolean isCopy(StoredInstance instance, Author author, Judged judged) {
        return boards.open(instance).history().stream()
                .filter(record -> record.ordersHash().equals(judged.ordersHash))
                .findFirst()
                .filter(original -> !original.author().isConstructive()
                        && !original.author().account().equals(author.account())
                        && original.value().compareTo(judged.verdict().requireMakespan()) <= 0)
                .isPresent();
    }
}
