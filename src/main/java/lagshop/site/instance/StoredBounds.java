package lagshop.site.instance;

import java.util.List;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.Witness;
import lagshop.model.Instance;

/** Bounds as JSON. Only the witnesses are kept, so that every value is worked out afresh on loading. */
public record StoredBounds(List<Witness> witnesses, long exhaustiveTicks) {
    public static StoredBounds of(Bounds bounds) {
        return new StoredBounds(bounds.witnessed().stream().map(Bound::witness).toList(), bounds.exhaustiveTicks());
    }

    public Bounds evaluate(Instance instance) {
        return new Bounds(
                witnesses.stream().map(witness -> Bound.of(instance, witness)).toList(), exhaustiveTicks);
    }
}
