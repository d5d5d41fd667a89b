package lagshop.solve.internal;

import java.util.List;
import java.util.Optional;
import lagshop.bound.ArrivalBound;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.Witness;
import lagshop.model.Instance;

/** {@link Bounds#of}, with the bounds that longest-delay and block bring along to certify their guarantees. */
public final class RuleBounds {
    private RuleBounds() {}

    /** Enough for every algorithm. It runs block. */
    public static Bounds all(Instance instance) {
        return with(withArrival(instance), instance, new Block(instance).witness());
    }

    /** With the arrival bound, where it applies. */
    public static Bounds withArrival(Instance instance) {
        return with(
                Bounds.of(instance),
                instance,
                instance.hasFixedTimes() ? Optional.of(ArrivalBound.best(instance)) : Optional.empty());
    }

    /** With the bound that this run of block has proved. */
    public static Bounds withBlock(Instance instance, Block block) {
        return with(Bounds.of(instance), instance, block.witness());
    }

    private static Bounds with(Bounds bounds, Instance instance, Optional<Witness> witness) {
        return witness.map(one -> bounds.merge(new Bounds(List.of(Bound.of(instance, one)), 0)))
                .orElse(bounds);
    }
}
