package lagshop.site.contest.programs;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.program.Language;
import lagshop.program.Source;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/** The tables of programs and their sources. */
public final class ProgramStore {
    /** The contest id of a try. */
    public static final String NO_CONTEST = "";

    private ProgramStore() {}

    public static Program insert(Handle handle, String contestId, long accountId, Source source, Instant now) {
        Program program = new Program(
                Secrets.id(),
                Database.nextKey(handle, "program", "seq"),
                contestId,
                accountId,
                source.name(),
                source.language(),
                false,
                now);
        handle.execute(
                "INSERT INTO program (id, seq, contest_id, account_id, name, language, received_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                program.id(),
                program.seq(),
                contestId,
                accountId,
                source.name(),
                source.language().name(),
                now.toEpochMilli());
        handle.execute("INSERT INTO program_source (program_id, content) VALUES (?, ?)", program.id(), source.text());
        return program;
    }

    public static Optional<Program> find(Handle handle, String id) {
        return select(handle, "id = ?", id).stream().findFirst();
    }

    public static List<Program> inContest(Handle handle, String contestId) {
        return select(handle, "contest_id = ?", contestId);
    }

    /** The oldest first. */
    public static List<Program> of(Handle handle, String contestId, long accountId) {
        return select(handle, "contest_id = ? AND account_id = ?", contestId, accountId);
    }

    public static List<Program> everywhere(Handle handle, long accountId) {
        return select(handle, "account_id = ?", accountId);
    }

    private static List<Program> select(Handle handle, String condition, Object... values) {
        return handle.select(
                        "SELECT id, seq, contest_id, account_id, name, language, chosen, received_at FROM program WHERE "
                                + condition + " ORDER BY seq",
                        values)
                .map((row, context) -> new Program(
                        row.getString(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getLong(4),
                        row.getString(5),
                        Language.valueOf(row.getString(6)),
                        row.getBoolean(7),
                        Instant.ofEpochMilli(row.getLong(8))))
                .list();
    }

    /** To be called in each write that changes a handed-in program or its runs. */
    static void touch(Handle handle, String id) {
        handle.execute(
                "UPDATE program SET changed = ? WHERE id = ? AND contest_id <> ''",
                Database.nextKey(handle, "program", "changed"),
                id);
    }

    /** The accounts whose programs have changed since a mark, each with its newest mark. */
    static Map<Long, Long> changedSince(Handle handle, String contestId, long mark) {
        // With the contest as a plain condition, H2 would go through all its programs.
        return handle.select(
                        "SELECT account_id, MAX(changed) FROM program WHERE changed > ? AND contest_id || '' = ? GROUP BY account_id",
                        mark,
                        contestId)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** Empty once its author's account is deleted. */
    public static Optional<Source> source(Handle handle, Program program) {
        return handle.select("SELECT content FROM program_source WHERE program_id = ?", program.id())
                .map((row, context) -> new Source(program.name(), program.language(), row.getString(1)))
                .findOne();
    }

    /** An account's hand-ins since a moment. One that did not compile has met no test, and is left out. */
    public static int countSince(Handle handle, String contestId, long accountId, Instant since) {
        return handle.select(
                        "SELECT COUNT(*) FROM program p WHERE contest_id = ? AND account_id = ? AND received_at >= ? AND NOT EXISTS"
                                + " (SELECT 1 FROM program_run r JOIN program_result t ON t.run_id = r.id"
                                + " WHERE r.program_id = p.id AND t.instance_id = '' AND t.outcome = 'COMPILE')",
                        contestId,
                        accountId,
                        since.toEpochMilli())
                .mapTo(int.class)
                .one();
    }

    /** Makes this its author's one choice, or leaves them with none. */
    public static void choose(Handle handle, Program program, boolean chosen) {
        handle.execute(
                "UPDATE program SET chosen = FALSE WHERE contest_id = ? AND account_id = ? AND chosen",
                program.contestId(),
                program.accountId());
        handle.execute("UPDATE program SET chosen = ? WHERE id = ?", chosen, program.id());
        touch(handle, program.id());
    }

    /** If both have made a choice, that of the account that stays holds. */
    public static void move(Handle handle, String contestId, long from, long to) {
        Optional<Program> choice =
                of(handle, contestId, to).stream().filter(Program::chosen).findFirst();
        handle.execute(
                "UPDATE program SET account_id = ? WHERE contest_id = ? AND account_id = ?", to, contestId, from);
        choice.ifPresent(program -> choose(handle, program, true));
        Revision.advance(handle);
    }

    public static void eraseSource(Handle handle, Program program) {
        touch(handle, program.id());
        handle.execute("DELETE FROM program_source WHERE program_id = ?", program.id());
        handle.execute(
                "UPDATE program SET name = ? WHERE id = ?",
                "solver." + program.language().extension(),
                program.id());
    }

    public static void delete(Handle handle, Program program) {
        handle.execute("DELETE FROM program WHERE id = ?", program.id());
    }
}
