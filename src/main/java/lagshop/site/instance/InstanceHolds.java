package lagshop.site.instance;

import org.jdbi.v3.core.Handle;

/** The claims that contests have on instances. */
public interface InstanceHolds {
    /** Whether a contest that has not closed for everyone uses these jobs, so that no public search may solve them. */
    boolean forbidsSearch(Handle handle, StoredInstance instance);

    boolean isInAContest(Handle handle, StoredInstance instance);
}
