package lagshop.bound;

import lagshop.model.Instance;

/** A witness, and the whole number of ticks that it proves no schedule can beat. */
public final class Bound {
    private final Witness witness;
    private final long ticks;

    private Bound(Witness witness, long ticks) {
        this.witness = witness;
        this.ticks = ticks;
    }

    /** The only way to a bound is to evaluate its witness exactly, whatever found the witness. */
    public static Bound of(Instance instance, Witness witness) {
        return new Bound(witness, witness.evaluate(instance).ceiling());
    }

    public Witness witness() {
        return witness;
    }

    public long ticks() {
        return ticks;
    }

    @Override
    public String toString() {
        return witness.kind() + " " + ticks;
    }
}
