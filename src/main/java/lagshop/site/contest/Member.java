package lagshop.site.contest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A student in a contest.
 *
 * @param name the roster's; else the account's; for one listed without a name, the identifier
 * @param hidden whether classmates see only the pseudonym, as also for a deleted account or one listed without a name
 * @param fromRoster whether a roster of this contest's teachers made the account
 */
public record Member(
        long accountId,
        String name,
        boolean hidden,
        PersonIds ids,
        String pseudonym,
        boolean fromRoster,
        @Nullable Instant extendedUntil) {

    /** Such as a student number; may be empty. */
    public String identifier() {
        return ids.first();
    }

    public Member withExtension(@Nullable Instant until) {
        return new Member(accountId, name, hidden, ids, pseudonym, fromRoster, until);
    }
}
