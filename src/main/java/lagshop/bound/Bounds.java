package lagshop.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.model.Instance;
import lagshop.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about an instance's optimum from below.
 *
 * @param witnessed at least one bound that can be re-checked from its witness
 * @param exhaustiveTicks a bound that rests on exhaustive search and so has no witness; 0 unless it beats the others
 * @param proof of {@code exhaustiveTicks}, if the search logged one
 */
public record Bounds(
        List<Bound> witnessed,
        long exhaustiveTicks,
        @Nullable Proof proof) {
    public Bounds {
        witnessed = List.copyOf(witnessed);
        if (exhaustiveTicks <= strongest(witnessed).ticks()) {
            exhaustiveTicks = 0;
            proof = null;
        }
    }

    /** With no proof. */
    public Bounds(List<Bound> witnessed, long exhaustiveTicks) {
        this(witnessed, exhaustiveTicks, null);
    }

    /**
     * The bounds that need no search and run no algorithm. They certify each algorithm's guarantee, except that
     * longest-delay needs the {@link ArrivalBound} as well, and block the {@link BlockBound}.
     */
    public static Bounds of(Instance instance) {
        List<Witness> witnesses = new ArrayList<>();
        if (instance.hasFixedTimes()) {
            // Here every threshold bound is a window of one job.
            witnesses.addAll(List.of(WindowBound.best(instance), new PaperBound(), OneMachineBound.best(instance)));
        } else {
            witnesses.addAll(List.of(OneMachineBound.best(instance), ThresholdBound.best(instance)));
        }
        if (instance.isProportionate() && instance.total1() > 0) {
            witnesses.add(WeightedBound.forProportionate(instance));
        }
        return new Bounds(
                witnesses.stream().map(witness -> Bound.of(instance, witness)).toList(), 0);
    }

    /** The strongest witnessed bound; among equals the first. */
    public Bound best() {
        return strongest(witnessed);
    }

    private static Bound strongest(List<Bound> bounds) {
        return bounds.stream()
                .reduce((best, next) -> next.ticks() > best.ticks() ? next : best)
                .orElseThrow();
    }

    /** The strongest bound of all. */
    public long ticks() {
        return Math.max(best().ticks(), exhaustiveTicks);
    }

    public boolean restsOnSearch() {
        return exhaustiveTicks > 0;
    }

    /** These, less a bound that rests on a search's word alone. */
    public Bounds checkable() {
        return proof == null ? new Bounds(witnessed, 0) : this;
    }

    /** The name of the strongest bound's kind. */
    public String kind() {
        return restsOnSearch() ? "exhaustive search" : best().witness().kind();
    }

    /** The stronger bound of each kind from both. Of two equal bounds from exhaustive search, one with a proof. */
    public Bounds merge(Bounds other) {
        Map<String, Bound> byKind = new LinkedHashMap<>();
        for (List<Bound> bounds : List.of(witnessed, other.witnessed)) {
            bounds.forEach(
                    bound -> byKind.merge(bound.witness().kind(), bound, (old, next) -> strongest(List.of(old, next))));
        }
        boolean mine =
                exhaustiveTicks == other.exhaustiveTicks ? proof != null : exhaustiveTicks > other.exhaustiveTicks;
        Bounds searched = mine ? this : other;
        return new Bounds(List.copyOf(byKind.values()), searched.exhaustiveTicks, searched.proof);
    }
}
