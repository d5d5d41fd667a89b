package lagshop.site.contest;

import java.util.ArrayList;
import java.util.List;
import lagshop.db.Database;
import lagshop.format.SheetWriter;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.attachment.AttachmentStore;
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
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("contest", "title", "identifier", "pseudonym", "deadline", "name", "ids")));
        for (String id : database.read(handle -> MemberStore.contestsOf(handle, user.id()))) {
            Contest contest = contests.get(id);
            database.read(handle -> MemberStore.enrolment(handle, id, user.id()))
                    .map(Enrolment::member)
                    .ifPresent(member -> rows.add(List.of(
                            id,
                            contest.title(),
                            member.identifier(),
                            member.pseudonym(),
                            contest.deadline(member).toString(),
                            member.name(),
                            String.join("; ", member.ids().values().values()))));
        }
        zip.add("contests.csv", SheetWriter.csv(rows));
        for (Submission submission : submissions.byAccount(user.id(), true, 0, Integer.MAX_VALUE)) {
            AttachmentStore.export(database, submission, zip, "methods/" + submission.id() + "/", arrival -> false);
        }
    }

    /** The membership and its identifier stay: they are the teacher's record of a grade. */
    @Override
    public void erase(Handle handle, User user) {
        AttachmentStore.erase(handle, user);
        for (String id : MemberStore.contestsOf(handle, user.id())) {
            MemberStore.enrolment(handle, id, user.id())
                    .ifPresent(enrolment -> MemberStore.forget(handle, id, enrolment.member()));
        }
        ContestStore.removeTeacherEverywhere(handle, user);
    }
}
