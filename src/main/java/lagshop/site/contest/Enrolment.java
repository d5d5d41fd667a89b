package lagshop.site.contest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A membership as the roster sees it, removed ones included. Unlike a {@link Member} it is never cached.
 *
 * @param rosterName null where the account's own name stands, and empty for one who was listed without a name
 * @param listedBy the teacher who last set the name and ids, or 0 if that is not recorded; null for one who only joined by code
 */
public record Enrolment(
        String contestTitle,
        Member member,
        @Nullable String rosterName,
        @Nullable Long listedBy,
        Instant listedAt,
        boolean removed,
        AccountState account) {

    public enum AccountState {
        /** It has no password: a roster's account until its link is used. */
        UNUSED,
        STUDENT,
        /** A teacher's or an admin's. */
        STAFF,
        DELETED
    }

    /** What a teacher's import or correction says about one account. */
    public record Entry(long accountId, @Nullable String rosterName, PersonIds ids, boolean fromRoster) {}

    public long accountId() {
        return member.accountId();
    }

    public boolean isListed() {
        return listedBy != null;
    }

    public boolean isStudent() {
        return account == AccountState.UNUSED || account == AccountState.STUDENT;
    }

    /** A roster's account that has since become a teacher's or an admin's is out of the teacher's reach. */
    public boolean isResettable() {
        return member.fromRoster() && isStudent();
    }

    public boolean awaitsLink() {
        return member.fromRoster() && account == AccountState.UNUSED;
    }
}
