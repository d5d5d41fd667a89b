package lagshop.site.program;

import java.util.List;
import lagshop.program.Language;
import org.jdbi.v3.core.Handle;

/** The table of what each account last had in the editor, for each contest and language. */
final class DraftStore {
    record Draft(String contestId, Language language, String text) {}

    private DraftStore() {}

    /** The most recently saved first. */
    static List<Draft> of(Handle handle, long accountId) {
        return handle.select(
                        "SELECT contest_id, language, content FROM program_draft WHERE account_id = ? ORDER BY saved_at DESC",
                        accountId)
                .map((row, context) ->
                        new Draft(row.getString(1), Language.valueOf(row.getString(2)), row.getString(3)))
                .list();
    }

    static void save(Handle handle, long accountId, Draft draft) {
        handle.execute(
                "DELETE FROM program_draft WHERE account_id = ? AND contest_id = ? AND language = ?",
                accountId,
                draft.contestId(),
                draft.language().name());
        handle.execute(
                "INSERT INTO program_draft (account_id, contest_id, language, content, saved_at) VALUES (?, ?, ?, ?, ?)",
                accountId,
                draft.contestId(),
                draft.language().name(),
                draft.text(),
                System.currentTimeMillis());
    }

    /** Where both have a draft, each keeps its own. */
    static void move(Handle handle, String contestId, long from, long to) {
        handle.execute(
                "UPDATE program_draft SET account_id = ? WHERE account_id = ? AND contest_id = ?"
                        + " AND language NOT IN (SELECT language FROM program_draft WHERE account_id = ? AND contest_id = ?)",
                to,
                from,
                contestId,
                to,
                contestId);
    }

    static void erase(Handle handle, long accountId) {
        handle.execute("DELETE FROM program_draft WHERE account_id = ?", accountId);
    }
}
