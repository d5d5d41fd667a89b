package lagshop.site.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import lagshop.format.SheetWriter;
import lagshop.site.account.PersonalData;
import lagshop.site.export.ZipBuilder;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** A user's memberships and attachments, when they download or delete their account. */
public final class ContestData implements PersonalData {
    private final Stores stores;
    private final Contests contests;

    public ContestData(Stores stores, Contests contests) {
        this.stores = stores;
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
        for (Submission submission : stores.submissions().byAccount(user.id(), true, 0, Integer.MAX_VALUE)) {
            stores.database().read(handle -> AttachmentStore.of(handle, submission)).ifPresent(method -> {
                String folder = "methods/" + submission.id() + "/";
                zip.add(folder + "note.txt", method.note().getBytes(UTF_8));
                stores.database()
                        .read(handle -> AttachmentStore.source(handle, method))
                        .ifPresent(source -> zip.add(folder + "source/" + method.sourceName(), source));
            });
        }
    }

    /** The membership and its identifier stay: they are the teacher's record of a grade. */
    @Override
    public void erase(Handle handle, User user) {
        AttachmentStore.erase(handle, user);
        handle.execute("UPDATE contest_member SET roster_key = '' WHERE account_id = ?", user.id());
        handle.execute("DELETE FROM contest_teacher WHERE account_id = ?", user.id());
    }
}
