package lagshop.solve.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lagshop.bound.BlockBound;
import lagshop.bound.Witness;
import lagshop.bound.internal.BlockSchedules;
import lagshop.model.Instance;
import lagshop.model.Orders;

/**
 * Within 3/2 of the optimum on every instance. It tries targets T by bisection. Each try gives a block schedule of at
 * most 3T/2, or else proves that the optimum is above T.
 */
public final class Block {
    /** A target, and the makespans of the block schedules of the instance and of its mirror. */
    public record Try(long target, long direct, long mirrored) {
        public long makespan() {
            return Math.min(direct, mirrored);
        }

        public boolean rulesOutTarget() {
            return !BlockSchedules.withinPromise(makespan(), target);
        }
    }

    private final Instance instance;
    private final BlockSchedules direct;
    private final BlockSchedules mirrored;
    private final List<Try> tries = new ArrayList<>();
    private Try best;
    private long bound;

    /** Runs the algorithm. */
    public Block(Instance instance) {
        this.instance = instance;
        direct = new BlockSchedules(instance);
        mirrored = new BlockSchedules(instance.mirror());
        bound = lambda(instance);
        best = attempt(bound);
        while (!BlockSchedules.withinPromise(best.makespan(), bound)) {
            long highest = (2 * best.makespan() - 1) / 3;
            Try next = attempt((bound + highest) / 2);
            best = next.makespan() < best.makespan() ? next : best;
        }
    }

    /** Λ = max(A, B, the longest p1 + delay + p2). */
    public static long lambda(Instance instance) {
        long lambda = Math.max(instance.total1(), instance.total2());
        for (int job = 0; job < instance.size(); job++) {
            lambda = Math.max(lambda, instance.p1(job) + instance.delay(job) + instance.p2(job));
        }
        return lambda;
    }

    private Try attempt(long target) {
        Try next = at(target);
        tries.add(next);
        if (next.rulesOutTarget()) {
            bound = target + 1;
        }
        return next;
    }

    /** What any target gives. */
    public Try at(long target) {
        return new Try(target, direct.makespan(target), mirrored.makespan(target));
    }

    public List<Try> tries() {
        return List.copyOf(tries);
    }

    /** The first try of least makespan. */
    public Try best() {
        return best;
    }

    /** Λ, or a tick above the highest target that was ruled out. */
    public long bound() {
        return bound;
    }

    /** The best try's schedule; the mirror's only if that is shorter. */
    public Orders orders() {
        return orders(best.target(), best.mirrored() < best.direct());
    }

    /** The instance's block schedule for a target, or else the mirror's, mirrored back. */
    public Orders orders(long target, boolean ofMirror) {
        return ofMirror ? mirrored.orders(target).mirror() : direct.orders(target);
    }

    /** The witness of {@link #bound}; empty if that is Λ, which the one-machine bound covers. */
    public Optional<Witness> witness() {
        return tries.get(0).rulesOutTarget() ? Optional.of(new BlockBound(instance.time(bound - 1))) : Optional.empty();
    }
}
