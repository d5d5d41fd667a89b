package lagshop.site.contest;

import org.jdbi.v3.core.Handle;

/** A feature that keeps something under a student's account in a contest, and so takes part when two rows are merged. */
@FunctionalInterface
public interface MemberWork {
    /** Hands all that one account has in the contest to the other, which may have its own. Runs inside the merge's write. */
    void move(Handle handle, String contestId, long fromAccount, long toAccount);
}
