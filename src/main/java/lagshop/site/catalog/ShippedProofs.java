package lagshop.site.catalog;

import lagshop.bound.Bounds;
import lagshop.proof.Proof;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.text.Json;
import lagshop.site.text.Resources;

/** The proofs of the shipped instances' bounds from exhaustive search. */
public final class ShippedProofs {
    /** One line of the file: the proof, in base64, that no schedule of the instance takes fewer ticks than the bound. */
    public record Line(String id, long bound, String proof) {}

    private ShippedProofs() {}

    /** Gives each to its instance if that lacks it, which on a site from before there were proofs it does too. */
    public static void install(InstanceStore instances) {
        Resources.text("library/proofs.jsonl")
                .lines()
                .map(text -> Json.read(text, Line.class))
                .forEach(line -> instances.findLinked(line.id()).ifPresent(stored -> offer(instances, stored, line)));
    }

    private static void offer(InstanceStore instances, StoredInstance stored, Line line) {
        Bounds known = instances.bounds(stored);
        if (line.bound() > known.ticks()
                || (line.bound() == known.ticks() && !stored.proof().isChecked())) {
            instances.raiseBounds(stored.id(), new Bounds(known.witnessed(), line.bound(), Proof.parse(line.proof())));
        }
    }
}
