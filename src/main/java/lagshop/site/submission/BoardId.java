package lagshop.site.submission;

import lagshop.site.instance.StoredInstance;

/** Where a submission competes, and so who may see it. */
public sealed interface BoardId {
    /** A public instance's own board, on which records are set. */
    record Open(String instanceId) implements BoardId {
        @Override
        public String key() {
            return instanceId;
        }
    }

    /** A contest's board, which only the contest's rules reveal. */
    record OfContest(String contestId) implements BoardId {
        @Override
        public String key() {
            return contestId;
        }
    }

    /** As it is stored. */
    String key();

    static Open of(StoredInstance instance) {
        return new Open(instance.id());
    }

    /** Reads a stored key: an open board has its instance's id for one. */
    static BoardId stored(String key, String instanceId) {
        return key.equals(instanceId) ? new Open(key) : new OfContest(key);
    }
}
