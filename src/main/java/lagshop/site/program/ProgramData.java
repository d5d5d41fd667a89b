package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import lagshop.db.Database;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.MemberWork;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.ResultStore;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.export.FileNames;
import lagshop.site.export.ZipBuilder;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** An account's programs and drafts, when it is downloaded, deleted, or merged with another. */
public record ProgramData(Database database) implements PersonalData, MemberWork {
    @Override
    public void export(User user, ZipBuilder zip) {
        for (Program program : database.read(handle -> ProgramStore.everywhere(handle, user.id()))) {
            String folder = program.contestId().isEmpty() ? "tries" : program.contestId();
            database.read(handle -> ProgramStore.source(handle, program))
                    .ifPresent(source -> zip.add(
                            "programs/" + folder + "/" + program.id() + "/" + FileNames.safe(source.name()),
                            source.text().getBytes(UTF_8)));
        }
        for (DraftStore.Draft draft : database.read(handle -> DraftStore.of(handle, user.id()))) {
            zip.add(
                    "programs/" + (draft.contestId().isEmpty() ? "tries" : draft.contestId()) + "/draft."
                            + draft.language().extension(),
                    draft.text().getBytes(UTF_8));
        }
    }

    /** The outcomes of what was handed in stay: they are the teacher's record of a grade. */
    @Override
    public void erase(Handle handle, User user) {
        DraftStore.erase(handle, user.id());
        for (Program program : ProgramStore.everywhere(handle, user.id())) {
            if (program.contestId().isEmpty()) {
                ProgramStore.delete(handle, program);
            } else {
                ProgramStore.eraseSource(handle, program);
                RunStore.of(handle, program).forEach(run -> ResultStore.eraseTexts(handle, run));
            }
        }
    }

    @Override
    public void move(Handle handle, String contestId, long fromAccount, long toAccount) {
        ProgramStore.move(handle, contestId, fromAccount, toAccount);
        DraftStore.move(handle, contestId, fromAccount, toAccount);
    }
}
