package lagshop.site.submission;

import java.util.List;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;

/** The one place that decides who may see a schedule. */
public final class Visibility {
    private final Database database;
    private final InstanceStore instances;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final ContestUsage usage;
    private final ContestSubmissions contests;

    public Visibility(
            Database database,
            InstanceStore instances,
            SubmissionStore submissions,
            Boards boards,
            ContestUsage usage,
            ContestSubmissions contests) {
        this.database = database;
        this.instances = instances;
        this.submissions = submissions;
        this.boards = boards;
        this.usage = usage;
        this.contests = contests;
    }

    /** The submission with that id, if the viewer may see its schedule. */
    public Submission visible(Request request, String id) {
        return submissions
                .find(id)
                .filter(found -> maySee(request, found))
                .orElseThrow(() -> Refusal.notFound("submission"));
    }

    /** On an open board: its author, and anyone once it is shared or is a public record. */
    public boolean maySee(Request request, Submission submission) {
        if (submission.inContest()) {
            return contests.maySee(request, submission);
        }
        return submission.author().is(request.viewer())
                || submission.shared()
                || submission.author().isSolver()
                || publicRecords(instances.get(submission.instanceId())).stream()
                        .anyMatch(record -> record.seq() == submission.seq());
    }

    /** The best schedule that anyone may see. */
    public Submission publicRecord(StoredInstance instance) {
        return publicRecords(instance).stream()
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> Refusal.notFound("instance"));
    }

    /** Students try out a contest's jobs in the playground, where a record would hand their answer to the class. */
    private List<Submission> publicRecords(StoredInstance instance) {
        List<Submission> history = boards.open(instance).history();
        long lastPublic =
                database.read(handle -> usage.secretAfter(handle, instance)).orElse(Long.MAX_VALUE);
        return history.stream()
                .filter(record -> record.author().isSolver() || record.seq() <= lastPublic)
                .toList();
    }
}
