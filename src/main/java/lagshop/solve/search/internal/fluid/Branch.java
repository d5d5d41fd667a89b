package lagshop.solve.search.internal.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.exact.ProofLog;
import org.jspecify.annotations.Nullable;

/** A node in a tree of cuts, each of which says that a job's head is at most a time, or that it is above it. */
final class Branch {
    /** The twins are the jobs with the same times, the job among them. */
    record Cut(int job, long head, List<Integer> twins) {
        /** Identical jobs lead by index, so those before an early job are early too, and those after a late one late. */
        List<Integer> followers(boolean early) {
            return twins.stream()
                    .filter(twin -> early ? twin <= job : twin >= job)
                    .toList();
        }
    }

    private final @Nullable Branch parent;
    private final Cut cut;
    private final boolean early;
    private List<Branch> children = List.of();

    /** What rules out the target, and all lower ones, within this leaf. */
    private List<Step> steps;

    private long target;

    /** The root, which holds every schedule. It rules out nothing yet. */
    Branch() {
        this(null, new Cut(0, 0, List.of()), true, List.of(), -1);
    }

    private Branch(@Nullable Branch parent, Cut cut, boolean early, List<Step> steps, long target) {
        this.parent = parent;
        this.cut = cut;
        this.early = early;
        this.steps = steps;
        this.target = target;
    }

    /** The highest target that is ruled out within this leaf. */
    long target() {
        return target;
    }

    void ruleOut(long higher, long[][] drops) {
        target = higher;
        steps = List.of(new Step.Cells(drops));
    }

    /** Both children start with this leaf's prices. */
    List<Branch> divide(Cut by) {
        children = List.of(new Branch(this, by, true, steps, target), new Branch(this, by, false, steps, target));
        steps = List.of();
        return children;
    }

    /** Each job's least head, and each job's greatest. */
    long[][] ranges(long[] p1) {
        long[][] ranges = {p1.clone(), new long[p1.length]};
        Arrays.fill(ranges[1], Long.MAX_VALUE);
        for (Branch on = this; on != null; on = on.parent) {
            for (int job : on.cut.followers(on.early)) {
                if (on.early) {
                    ranges[1][job] = Math.min(ranges[1][job], on.cut.head());
                } else {
                    ranges[0][job] = Math.max(ranges[0][job], on.cut.head() + 1);
                }
            }
        }
        return ranges;
    }

    /** The operation that this branch's cut limits. */
    private int operation() {
        return 2 * cut.job() + (early ? 0 : 1);
    }

    /** Logs a nogood for each branch from this one down, and returns the last. The limits are those of the target to rule out. */
    int log(ProofLog log, Limits limits, Map<Integer, Long> facts) {
        List<Step> all = new ArrayList<>();
        for (Branch on = this; on != null && children.isEmpty(); on = on.parent) {
            for (int twin : on.cut.followers(on.early)) {
                if (twin != on.cut.job()) {
                    all.add(new Step.Lead(on.operation(), twin));
                }
            }
        }
        all.addAll(steps);
        for (Branch child : children) {
            long limit = child.early ? child.cut.head() : limits.room(child.cut.job()) - child.cut.head() - 1;
            // Below 0, to deny the early child's fact is a contradiction already.
            if (limit >= 0) {
                Map<Integer, Long> more = new TreeMap<>(facts);
                more.merge(child.operation(), limit, Math::min);
                all.add(new Step.Earlier(child.log(log, limits, more)));
            }
        }
        return log.add(
                new Facts(
                        facts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        facts.values().stream().mapToLong(Long::longValue).toArray()),
                all);
    }
}
