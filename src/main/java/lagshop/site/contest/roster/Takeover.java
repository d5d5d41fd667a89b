package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.PersonIds;
import lagshop.site.submission.Boards;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Hands a roster's rows and accounts to the people whom a campus system has shown them to be. */
public record Takeover(Database database, Contests contests, Boards boards, Exercises exercises, Enrolling enrolling) {
    public record Row(String contestId, Enrolment enrolment) {}

    /** The rows with this identifier, login or e-mail in lower case, those listed last first. */
    public List<Row> withId(Handle handle, String id) {
        return rows(handle, MemberStore.signingInAs(handle, id));
    }

    /** The contest's row with this id from an LMS, if it has one. */
    public List<Row> withLmsId(Handle handle, String contestId, String id) {
        return rows(handle, MemberStore.withLmsId(handle, contestId, id));
    }

    private static List<Row> rows(Handle handle, List<MemberStore.Key> keys) {
        return keys.stream()
                .flatMap(
                        key -> MemberStore.enrolment(handle, key.contestId(), key.accountId())
                                .map(row -> new Row(key.contestId(), row))
                                .stream())
                .toList();
    }

    /** The account that has been used, or else the latest. Two used accounts with one id may be two people's. */
    public Optional<Enrolment> accountToTake(Handle handle, List<Row> rows) {
        List<Enrolment> free = rows.stream()
                .map(Row::enrolment)
                .filter(row -> mayBeTaken(handle, row))
                .toList();
        List<Enrolment> used = free.stream().filter(row -> !row.awaitsLink()).toList();
        return used.stream().map(Enrolment::accountId).distinct().count() == 1
                ? used.stream().findFirst()
                : free.stream().filter(Enrolment::awaitsLink).findFirst();
    }

    /** A course's teacher cannot reset an account, and so must not get one by writing an id of their own on its row. */
    private boolean mayBeTaken(Handle handle, Enrolment row) {
        long lister = requireNonNullElse(row.listedBy(), 0L);
        return row.isResettable()
                && (lister == 0
                        || enrolling.accounts().isTeacher(handle, lister)
                        || (row.awaitsLink()
                                && MemberStore.contestsOf(handle, row.accountId())
                                                .size()
                                        == 1));
    }

    /** From now on the account is its owner's alone: no teacher can reset it or get a link to it. */
    public void release(Handle handle, long accountId) {
        MemberStore.release(handle, accountId);
        MemberStore.contestsOf(handle, accountId).forEach(id -> contests.noteChange(handle, id));
    }

    /** Gives the row, with its ids and its work, to another account. A crash halfway leaves two rows, and the next call ends the work. */
    public void move(Row row, User user, Instant now) {
        String id = row.contestId();
        long from = row.enrolment().accountId();
        if (from == user.id() || contests.get(id).isTaughtBy(user)) {
            return;
        }
        Enrolment own = contests.write(id, handle -> {
            Memberships.add(handle, id, user);
            return MemberStore.enrolment(handle, id, user.id()).orElseThrow();
        });
        Contest contest = contests.get(id);
        Merge merge = Merge.of(contest, boards.of(contest.board()), own, row.enrolment());
        contests.change(id, handle -> {
            if (merge.kept().equals(own)
                    && MemberStore.enrolment(handle, id, from).equals(Optional.of(row.enrolment()))) {
                enrolling.merge(handle, id, merge, lister(row.enrolment()), now);
                AuditStore.add(
                        handle,
                        user,
                        now,
                        "Took over the row of account " + from + " in " + contest.title() + " (" + id + ")");
            }
        });
        drawMissing(id, user);
    }

    private static User lister(Enrolment row) {
        return new User(requireNonNullElse(row.listedBy(), 0L), "", Role.TEACHER);
    }

    /** Makes the user a member, with those of the person's ids that their row lacks and no other row has. */
    public void admit(String contestId, User user, ListedPerson person, Instant now) {
        contests.change(contestId, handle -> {
            Memberships.add(handle, contestId, user);
            List<Enrolment> all = MemberStore.enrolments(handle, contestId);
            Enrolment own = all.stream()
                    .filter(row -> row.accountId() == user.id())
                    .findFirst()
                    .orElseThrow();
            requireNotRemoved(own);
            Set<String> taken = all.stream()
                    .flatMap(row -> row.member().ids().byKey().keySet().stream())
                    .collect(Collectors.toSet());
            Map<IdKind, String> ids = new HashMap<>(own.member().ids().values());
            person.ids().values().forEach((kind, value) -> {
                if (!taken.contains(kind.key(value)) && (kind == IdKind.LMS || !ids.containsKey(kind))) {
                    ids.put(kind, value);
                }
            });
            String name = own.rosterName() == null && !person.name().isEmpty() ? person.name() : own.rosterName();
            MemberStore.list(
                    handle,
                    contestId,
                    List.of(new Enrolment.Entry(
                            user.id(), name, new PersonIds(ids), own.member().fromRoster())),
                    lister(own),
                    now);
        });
        drawMissing(contestId, user);
    }

    public static void requireNotRemoved(Enrolment row) {
        if (row.removed()) {
            throw Memberships.removed();
        }
    }

    private void drawMissing(String contestId, User user) {
        Contest joined = contests.get(contestId);
        exercises.drawMissing(
                joined, Stream.ofNullable(joined.members().get(user.id())).toList());
    }
}
