package lagshop.site.submission;

import lagshop.site.http.Problem;
import lagshop.site.http.Request;

/** The one place that decides who may see a schedule. */
public final class Visibility {
    private final Submissions submissions;
    private final Boards boards;
    private final ContestSubmissions contests;

    public Visibility(Submissions submissions, Boards boards, ContestSubmissions contests) {
        this.submissions = submissions;
        this.boards = boards;
        this.contests = contests;
    }

    /** The submission with that id, if the viewer may see its schedule. */
    public Submission visible(Request request, String id) {
        return submissions
                .find(id)
                .filter(found -> maySee(request, found))
                .orElseThrow(() -> Problem.notFound("submission"));
    }

    /** On an open board: its author, and anyone once it is shared or has held the record. */
    public boolean maySee(Request request, Submission submission) {
        if (submission.inContest()) {
            return contests.maySee(request, submission);
        }
        return submission.author().is(request.viewer())
                || submission.shared()
                || submission.author().isSolver()
                || boards.of(submission.board()).of(submission.instanceId()).history().stream()
                        .anyMatch(record -> record.seq() == submission.seq());
    }
}
