package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.ExerciseStore;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.MemberWork;
import lagshop.site.contest.Memberships;
import lagshop.site.error.Refusal;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Changes who is on a contest's roster, inside the caller's write. */
public record Enrolling(AccountStore accounts, CredentialStore credentials, List<MemberWork> work) {

    /** Carries out a plan, and returns the accounts that it made. */
    Set<Long> apply(Handle handle, String contestId, Plan plan, User teacher, Instant now) {
        Set<String> taken = MemberStore.enrolments(handle, contestId).stream()
                .map(row -> row.member().pseudonym())
                .collect(Collectors.toCollection(HashSet::new));
        Map<Long, String> newcomers = new LinkedHashMap<>();
        Set<Long> made = new HashSet<>();
        List<Enrolment.Entry> entries = new ArrayList<>();
        for (Step step : plan.steps()) {
            if (step.action() == Step.Action.LEAVE) {
                continue;
            }
            KnownPerson known = step.known();
            String name = step.listed().name();
            long account;
            if (known == null) {
                String pseudonym = Memberships.freePseudonym(taken::add);
                // An account's name may come to stand on a public board, where an id must not.
                account = accounts.createListed(handle, name.isEmpty() ? pseudonym : name)
                        .id();
                newcomers.put(account, pseudonym);
                made.add(account);
            } else {
                account = known.accountId();
                if (!known.isHere()) {
                    newcomers.put(account, Memberships.freePseudonym(taken::add));
                } else if (!known.takesPart()) {
                    MemberStore.setRemoved(handle, contestId, account, false);
                }
                renameAccount(handle, known.listed(), name);
            }
            entries.add(new Enrolment.Entry(account, step.rosterName(), step.ids(), step.fromRoster()));
        }
        MemberStore.insert(handle, contestId, newcomers);
        MemberStore.list(handle, contestId, entries, teacher, now);
        return made;
    }

    private void renameAccount(Handle handle, Enrolment row, String name) {
        if (row.isResettable() && !name.isEmpty() && !name.equals(row.member().name())) {
            accounts.renameListed(handle, row.accountId(), name);
        }
    }

    /** Sets one student's name and ids, unless another has one of the ids. */
    void correct(Handle handle, String contestId, Enrolment row, Enrolment.Entry entry, User teacher, Instant now) {
        Map<String, String> gained = entry.ids().byKey();
        gained.keySet().removeAll(row.member().ids().byKey().keySet());
        for (Enrolment other : MemberStore.enrolments(handle, contestId)) {
            for (String key : other.member().ids().byKey().keySet()) {
                if (gained.containsKey(key)) {
                    throw Refusal.conflict(gained.get(key) + " belongs to "
                            + other.member().name() + ". If they are the same person, merge the two rows.");
                }
            }
        }
        renameAccount(handle, row, requireNonNullElse(entry.rosterName(), ""));
        MemberStore.list(handle, contestId, List.of(entry), teacher, now);
    }

    /** Gives the kept row all that the other has, and deletes that. An account that its owner made still cannot be reset by the teacher. */
    void merge(Handle handle, String contestId, Merge merge, User teacher, Instant now) {
        long kept = merge.kept().accountId();
        long dropped = merge.dropped().accountId();
        work.forEach(feature -> feature.move(handle, contestId, dropped, kept));
        merge.swappedDraws().forEach(label -> ExerciseStore.swapDraws(handle, contestId, label, kept, dropped));
        MemberStore.delete(handle, contestId, dropped);
        MemberStore.list(handle, contestId, List.of(merge.entry()), teacher, now);
        MemberStore.setExtension(handle, contestId, kept, merge.extendedUntil());
        MemberStore.setRemoved(
                handle,
                contestId,
                kept,
                merge.kept().removed() && merge.dropped().removed());
        if (merge.dropped().awaitsLink()
                && MemberStore.contestsOf(handle, dropped).isEmpty()) {
            // Its link would lead into an empty account.
            credentials.revokeAll(handle, dropped);
        }
    }
}
