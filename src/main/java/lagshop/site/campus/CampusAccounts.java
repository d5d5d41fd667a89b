package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lagshop.db.Database;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.roster.Takeover;
import lagshop.site.error.Refusal;
import lagshop.site.export.ZipBuilder;
import lagshop.site.text.Json;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Finds, takes over or makes the account of somebody whom a campus system vouches for. */
public record CampusAccounts(Database database, AccountStore accounts, CredentialStore credentials, Takeover takeover)
        implements PersonalData {
    /**
     * The account that they are signed in to.
     *
     * @param passwordEnded whether they have just taken over an account that had a password
     */
    public record Arrived(User user, boolean passwordEnded) {
        public List<String> notices() {
            return passwordEnded
                    ? List.of(
                            "This is the account that your class list made. Its password and tokens have ended: sign in this way from now on.")
                    : List.of();
        }
    }

    private record Found(long accountId, boolean passwordEnded) {}

    /** {@code alsoListed} gives further rows of rosters that are known to be theirs. */
    public Arrived enter(CampusPerson person, Function<Handle, List<Takeover.Row>> alsoListed, Instant now) {
        Found found = database.write(handle -> {
            Found account = IdentityStore.accountOf(handle, person)
                    .or(() -> knownToAnotherProvider(handle, person))
                    .map(id -> new Found(id, false))
                    .orElseGet(() -> takeOverOrMake(handle, person, alsoListed.apply(handle)));
            IdentityStore.put(handle, person, account.accountId());
            return account;
        });
        User user = accounts.get(found.accountId()).user();
        collectRows(person, user, now);
        return new Arrived(user, found.passwordEnded());
    }

    private static Optional<Long> knownToAnotherProvider(Handle handle, CampusPerson person) {
        List<Long> same = IdentityStore.studentsWith(handle, person);
        return same.stream()
                .filter(id -> same.size() == 1 && !IdentityStore.has(handle, id, person.provider()))
                .findFirst();
    }

    private Found takeOverOrMake(Handle handle, CampusPerson person, List<Takeover.Row> alsoListed) {
        List<Takeover.Row> rows = new ArrayList<>(alsoListed);
        rows.addAll(takeover.withId(handle, person.trustedId()));
        Optional<Enrolment> listed = takeover.accountToTake(handle, rows);
        if (listed.isEmpty()) {
            // An account's name may come to stand on a public board, where an id or an e-mail address must not.
            String name = person.name().isEmpty() ? Memberships.freePseudonym(any -> true) : person.name();
            return new Found(accounts.createListed(handle, name).id(), false);
        }
        long id = listed.get().accountId();
        // The teacher has held its link, and may have used it.
        accounts.setPasswordHash(handle, id, null);
        credentials.revokeAll(handle, id);
        takeover.release(handle, id);
        return new Found(id, !listed.get().awaitsLink());
    }

    /** Other teachers' rosters, and later ones, have made accounts of their own for the same person. */
    private void collectRows(CampusPerson person, User user, Instant now) {
        database.read(handle -> takeover.withId(handle, person.trustedId())).stream()
                .filter(row -> row.enrolment().awaitsLink() && !row.enrolment().removed())
                .forEach(row -> takeover.move(row, user, now));
    }

    /** Lets the person sign in to this account from now on, in place of any other. */
    public void link(CampusPerson person, User user, Instant now) {
        database.change(handle -> {
            if (IdentityStore.has(handle, user.id(), person.provider())) {
                throw Refusal.conflict("Your account is linked to " + person.providerName() + " already.");
            }
            IdentityStore.put(handle, person, user.id());
            takeover.release(handle, user.id());
        });
        collectRows(person, user, now);
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        List<IdentityStore.Identity> identities = database.read(handle -> IdentityStore.of(handle, user.id()));
        if (!identities.isEmpty()) {
            zip.add("campus.json", Json.write(identities).getBytes(UTF_8));
        }
    }

    @Override
    public void erase(Handle handle, User user) {
        IdentityStore.of(handle, user.id()).forEach(identity -> IdentityStore.delete(handle, user.id(), identity));
    }
}
