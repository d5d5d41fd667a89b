package lagshop.site.submission;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.judge.Verdict;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.site.error.Refusal;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The table of submissions. It decides nothing about who may see one; {@link Visibility} does. */
public final class SubmissionStore {
    /** The start of a query whose rows {@link #row} maps; the table is {@code s}. */
    private static final String SELECT =
            "SELECT s.*, a.name, a.hidden FROM submission s LEFT JOIN account a ON a.id = s.account_id";

    /** The account column of a built-in solver's row. */
    private static final long SOLVER = 0;

    private static final String SAME_AUTHOR =
            "s.account_id = :account AND s.board = :board AND s.instance_id = :instance AND s.solver = :solver";
    private static final Pattern ID = Pattern.compile("([0-9]{1,18})-([0-9a-z]{1,20})");

    /** Where a submission goes, from whom and when. */
    public record Metadata(BoardId board, String instanceId, Author author, Instant receivedAt) {}

    /** The stored submission, and whether the same author had sent the same schedule before. */
    public record Stored(Submission submission, boolean repeated) {}

    /** How many of an account's submissions to an instance are like this. */
    public record Tally(long accountId, String instanceId, boolean feasible, boolean voided, int count) {}

    private final Database database;

    public SubmissionStore(Database database) {
        this.database = database;
    }

    /** Stores a submission inside the caller's write, unless its author has sent that schedule to that board before. */
    public Stored insert(Handle handle, Metadata sent, Judged judged, boolean copied) {
        BigDecimal makespan = judged.verdict().makespan();
        Map<String, @Nullable Object> values = new HashMap<>();
        values.put("account", sent.author().account().orElse(SOLVER));
        values.put("solver", sent.author().isSolver() ? sent.author().name() : "");
        values.put("board", sent.board().key());
        values.put("instance", sent.instanceId());
        values.put("fingerprint", judged.fingerprint);
        values.put("at", sent.receivedAt().toEpochMilli());
        Optional<Long> earlier = handle.createQuery("SELECT seq FROM submission s WHERE " + SAME_AUTHOR
                        + " AND s.fingerprint = :fingerprint AND s.makespan "
                        + (makespan == null ? "IS NULL" : "= :makespan"))
                .bindMap(values)
                .bind("makespan", makespan)
                .mapTo(long.class)
                .findFirst();
        if (earlier.isPresent()) {
            return new Stored(bySeq(handle, earlier.get()).orElseThrow(), true);
        }
        boolean voided = makespan != null
                && sent.board() instanceof BoardId.OfContest
                && handle.createQuery("SELECT 1 FROM submission s WHERE " + SAME_AUTHOR
                                + " AND s.voided AND s.orders_hash = :orders LIMIT 1")
                        .bindMap(values)
                        .bind("orders", judged.ordersHash)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent();
        boolean improves = makespan != null
                && !copied
                && !voided
                && handle.createQuery(
                                "SELECT 1 FROM submission s WHERE " + SAME_AUTHOR
                                        + " AND s.makespan <= :makespan AND s.received_at <= :at AND NOT s.voided AND NOT s.copied LIMIT 1")
                        .bindMap(values)
                        .bind("makespan", makespan)
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty();
        Submission submission = new Submission(
                Database.nextKey(handle, "submission", "seq"),
                Secrets.ofLength(10),
                sent.board(),
                sent.instanceId(),
                sent.author(),
                makespan,
                judged.brokenRule(),
                judged.ordersHash,
                copied,
                voided,
                false,
                sent.receivedAt());
        handle.createUpdate(
                        "INSERT INTO submission (seq, link_key, board, instance_id, account_id, solver, makespan, broken_rule, fingerprint,"
                                + " orders_hash, copied, voided, improves, received_at) VALUES (:seq, :key, :board, :instance, :account, :solver, :makespan,"
                                + " :rule, :fingerprint, :orders, :copied, :voided, :improves, :at)")
                .bindMap(values)
                .bind("seq", submission.seq())
                .bind("key", submission.linkKey())
                .bind("makespan", makespan)
                .bind("rule", submission.brokenRule())
                .bind("orders", judged.ordersHash)
                .bind("copied", copied)
                .bind("voided", voided)
                .bind("improves", improves)
                .execute();
        handle.execute(
                "INSERT INTO submission_body (seq, starts, violations) VALUES (?, ?, ?)",
                submission.seq(),
                judged.starts,
                judged.violations);
        if (judged.readAs() != null) {
            handle.execute(
                    "INSERT INTO submission_reading (seq, read_as) VALUES (?, ?)", submission.seq(), judged.readAs());
        }
        return new Stored(submission, false);
    }

    public Optional<Submission> find(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return database.read(handle -> bySeq(handle, Long.parseLong(parts.group(1))))
                .filter(found -> Secrets.same(found.linkKey(), parts.group(2)));
    }

    private static Optional<Submission> bySeq(Handle handle, long seq) {
        return handle.select(SELECT + " WHERE s.seq = ?", seq)
                .map(SubmissionStore::row)
                .findOne();
    }

    /** The verdict, with the schedule in it. */
    public Verdict verdict(Submission submission, Instance instance) {
        return database.read(handle -> handle.select(
                                "SELECT starts, violations FROM submission_body WHERE seq = ?", submission.seq())
                        .map((row, context) -> Map.entry(row.getBytes(1), row.getString(2)))
                        .findOne())
                .map(body -> Judged.restore(instance, body.getKey(), body.getValue()))
                .orElseThrow(() -> Refusal.notFound("submission"));
    }

    /** See {@link Judged#readAs}. Also null for what was stored before the line was kept. */
    public @Nullable String readAs(Submission submission) {
        return database.read(handle -> handle.select(
                                "SELECT read_as FROM submission_reading WHERE seq = ?", submission.seq())
                        .mapTo(String.class)
                        .findOne())
                .orElse(null);
    }

    /** An account's submissions, newest first; for others' eyes, only those to the library's open boards. */
    public List<Submission> byAccount(long accountId, boolean all, int skip, int most) {
        return database.read(handle -> handle.select(
                        SELECT
                                + " WHERE s.account_id = ? AND (? OR s.board IN (SELECT id FROM instance WHERE listed = TRUE))"
                                + " ORDER BY s.seq DESC LIMIT ? OFFSET ?",
                        accountId,
                        all,
                        most,
                        skip)
                .map(SubmissionStore::row)
                .list());
    }

    /** An account's submissions to one instance on one board, newest first. */
    public List<Submission> attempts(long accountId, BoardId board, String instanceId, int most) {
        return database.read(handle -> handle.select(
                        SELECT
                                + " WHERE s.account_id = ? AND s.board = ? AND s.instance_id = ? ORDER BY s.seq DESC LIMIT ?",
                        accountId,
                        board.key(),
                        instanceId,
                        most)
                .map(SubmissionStore::row)
                .list());
    }

    /** An account's submissions to one board, newest first. */
    public List<Submission> sentTo(BoardId board, long accountId, int skip, int most) {
        return database.read(handle -> handle.select(
                        SELECT + " WHERE s.account_id = ? AND s.board = ? ORDER BY s.seq DESC LIMIT ? OFFSET ?",
                        accountId,
                        board.key(),
                        most,
                        skip)
                .map(SubmissionStore::row)
                .list());
    }

    /** A board's feasible submissions that a teacher has voided. */
    public List<Submission> voided(BoardId board) {
        return database.read(handle -> handle.select(
                        SELECT + " WHERE s.board = ? AND s.voided AND s.makespan IS NOT NULL", board.key())
                .map(SubmissionStore::row)
                .list());
    }

    /** Those after {@code seq} that may be their author's best at some moment, oldest first. */
    static List<Submission> improvementsAfter(Handle handle, BoardId board, long seq) {
        return handle.select(
                        SELECT
                                + " WHERE s.board = ? AND s.improves = TRUE AND s.seq > ? ORDER BY s.board, s.improves, s.seq",
                        board.key(),
                        seq)
                .map(SubmissionStore::row)
                .list();
    }

    /** What people have sent to a board, counted. */
    public List<Tally> tally(Handle handle, BoardId board) {
        return handle.select(
                        "SELECT account_id, instance_id, broken_rule, voided, COUNT(*) FROM submission WHERE board = ? AND account_id <> ? GROUP BY account_id, instance_id, broken_rule, voided",
                        board.key(),
                        SOLVER)
                .map((row, context) -> new Tally(
                        row.getLong(1), row.getString(2), row.getString(3).isEmpty(), row.getBoolean(4), row.getInt(5)))
                .list();
    }

    public static long lastSeq(Handle handle) {
        return Database.nextKey(handle, "submission", "seq") - 1;
    }

    /** The first public instances after that id whose open board has nothing from the solver. */
    public List<String> openBoardsWithout(Author solver, String afterId, int most) {
        return database.read(handle -> handle.select(
                        "SELECT i.id FROM instance i WHERE i.home = '' AND i.id > ? AND NOT EXISTS (SELECT 1 FROM submission s"
                                + " WHERE s.account_id = ? AND s.board = i.id AND s.solver = ?) ORDER BY i.id LIMIT ?",
                        afterId,
                        SOLVER,
                        solver.name(),
                        most)
                .mapTo(String.class)
                .list());
    }

    /** Stores the built-in solvers' results on an instance. */
    public void insertAll(Handle handle, BoardId board, String instanceId, Map<Author, Judged> results, Instant now) {
        results.forEach(
                (solver, judged) -> insert(handle, new Metadata(board, instanceId, solver, now), judged, false));
    }

    public void setShared(Submission submission, boolean shared) {
        database.change(
                handle -> handle.execute("UPDATE submission SET shared = ? WHERE seq = ?", shared, submission.seq()));
    }

    /**
     * Voids or restores a schedule's two orders, with whatever start times its author has sent them or will. The author's worse
     * schedules may be their best now, so all are marked for the boards to read.
     */
    public void setVoided(Handle handle, Submission submission, boolean voided) {
        handle.execute(
                "UPDATE submission SET voided = ? WHERE account_id = ? AND board = ? AND instance_id = ? AND (seq = ? OR (orders_hash <> '' AND orders_hash = ?))",
                voided,
                submission.author().account().orElse(SOLVER),
                submission.board().key(),
                submission.instanceId(),
                submission.seq(),
                submission.ordersHash());
        recount(handle, submission.board(), submission.author().account().orElse(SOLVER));
    }

    private static void recount(Handle handle, BoardId board, long accountId) {
        handle.execute(
                "UPDATE submission SET improves = (makespan IS NOT NULL AND NOT voided AND NOT copied) WHERE account_id = ? AND board = ?",
                accountId,
                board.key());
        Revision.advance(handle);
    }

    /** Makes all that one account has sent to a board another's. Orders that were void for either are void for both. */
    public void move(Handle handle, BoardId board, long fromAccount, long toAccount) {
        handle.execute(
                "UPDATE submission SET account_id = ? WHERE account_id = ? AND board = ?",
                toAccount,
                fromAccount,
                board.key());
        handle.execute(
                "UPDATE submission SET voided = TRUE WHERE account_id = ? AND board = ? AND orders_hash <> '' AND (instance_id, orders_hash) IN"
                        + " (SELECT instance_id, orders_hash FROM submission WHERE account_id = ? AND board = ? AND voided)",
                toAccount,
                board.key(),
                toAccount,
                board.key());
        recount(handle, board, toAccount);
    }

    /** Removes all that was sent to one instance on one board. */
    public void deleteAll(Handle handle, BoardId board, String instanceId) {
        delete(handle, "board = ? AND instance_id = ?", board.key(), instanceId);
    }

    /** Removes an account's submissions, except those on which a record or another's score may rest. */
    public void erase(Handle handle, User user) {
        delete(handle, "account_id = ? AND NOT improves", user.id());
        handle.execute("UPDATE submission SET shared = FALSE WHERE account_id = ?", user.id());
    }

    private static void delete(Handle handle, String condition, Object... arguments) {
        handle.execute(
                "DELETE FROM submission_body WHERE seq IN (SELECT seq FROM submission WHERE " + condition + ")",
                arguments);
        handle.execute(
                "DELETE FROM submission_reading WHERE seq IN (SELECT seq FROM submission WHERE " + condition + ")",
                arguments);
        handle.execute("DELETE FROM submission WHERE " + condition, arguments);
        Revision.advance(handle);
    }

    private static Submission row(ResultSet row, StatementContext context) throws SQLException {
        long accountId = row.getLong("account_id");
        Author author = accountId == SOLVER
                ? new Author.Solver(row.getString("solver"))
                : new Author.Person(accountId, row.getString("name"), row.getBoolean("hidden"));
        BigDecimal makespan = row.getBigDecimal("makespan");
        return new Submission(
                row.getLong("seq"),
                row.getString("link_key"),
                BoardId.stored(row.getString("board"), row.getString("instance_id")),
                row.getString("instance_id"),
                author,
                makespan == null ? null : Times.plain(makespan),
                row.getString("broken_rule"),
                row.getString("orders_hash"),
                row.getBoolean("copied"),
                row.getBoolean("voided"),
                row.getBoolean("shared"),
                Instant.ofEpochMilli(row.getLong("received_at")));
    }
}
