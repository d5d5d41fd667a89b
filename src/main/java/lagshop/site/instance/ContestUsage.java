package lagshop.site.instance;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What the rest of the site must know about the instances that contests use. */
public interface ContestUsage {
    /**
     * While a contest that has not closed for everyone uses these jobs, under any names and in any order: the number of
     * the last submission stored before it took them up.
     */
    Optional<Long> secretAfter(Handle handle, StoredInstance instance);

    /** No public search may solve jobs that a running contest uses. */
    default boolean forbidsSearch(Handle handle, StoredInstance instance) {
        return secretAfter(handle, instance).isPresent();
    }

    boolean isInAContest(Handle handle, StoredInstance instance);
}
