package lagshop.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts every violation, and writes a message only for those that will be listed. */
final class Violations {
    private final List<Violation> listed = new ArrayList<>();
    private final Map<Rule, Long> byRule = new EnumMap<>(Rule.class);
    private long count;

    void add(Rule rule, Supplier<Violation> violation) {
        addUnlisted(rule, 1);
        if (hasRoom()) {
            listed.add(violation.get());
        }
    }

    void addUnlisted(Rule rule, long more) {
        if (more > 0) {
            count += more;
            byRule.merge(rule, more, Long::sum);
        }
    }

    Map<Rule, Long> byRule() {
        return Collections.unmodifiableMap(byRule);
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
