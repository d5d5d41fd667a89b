package lagshop.site.contest;

import java.util.ArrayList;
import java.util.List;
import lagshop.db.Database;
import lagshop.format.SheetWriter;
import lagshop.site.account.PersonalData;
import lagshop.site.export.ZipBuilder;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** A user's memberships and attachments, when they download or delete their account. */
public final class ContestData implements PersonalData {
    private final Database database;
    private final SubmissionStore submissions;
    private final Contests contests;

    public ContestData(Database database, SubmissionStore submissions, Contests contests) {
        this.database = database;
        this.submissions = submissions;
        this.contests = contests;
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("contest", "title", "identifier", "pseudonym", "deadline")));
        for (Contests.Listing listing : contests.of(user)) {
            Contest contest = contests.get(listing.id());
            Member member = contest.members().get(user.id());
            if (member != null) {
                rows.add(List.of(
                        contest.id(),
                        contest.title(),
                        member.identifier(),
                        member.pseudonym(),
                        contest.deadline(member).toString()));
            }
        }
        zip.add("contests.csv", SheetWriter.csv(rows));
        for (Submission submission : submissions.byAccount(user.id(), true, 0, Integer.MAX_VALUE)) {
            AttachmentStore.export(database, submission, zip, "methods/" + submission.id() + "/");
        }
    }

    /** The membership and its identifier stay: they are the teacher's record of a grade. */
    @Override
    public void erase(Handle handle, User user) {
        AttachmentStore.erase(handle, user);
        MemberStore.forgetRosterKeys(handle, user);
        ContestStore.removeTeacherEverywhere(handle, user);
    }
}
