package lagshop.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Counts every violation, and writes a message only for those that will be listed. */
final class Violations {
    private final List<Violation> listed = new ArrayList<>();
    private long count;

    void add(Supplier<Violation> violation) {
        count++;
        if (hasRoom()) {
            listed.add(violation.get());
        }
    }

    void addUnlisted(long more) {
        count += more;
    }

    boolean hasRoom() {
        return listed.size() < Verdict.LISTED_VIOLATIONS;
    }

    long count() {
        return count;
    }

    List<Violation> listed() {
        return List.copyOf(listed);
    }
}
