package lagshop.testing;

import lagshop.model.Instance;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** The instances that properties ask for with {@code @ForAll(supplier = …)}. */
public final class Drawn {
    private Drawn() {}

    /** Of any shape, and small enough for {@link BruteForce}. */
    public static final class Tiny implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return Instances.any(6);
        }
    }

    public static final class AnyTimes implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return Instances.any(70);
        }
    }

    public static final class FixedTimes implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return Instances.fixedTimes(70);
        }
    }

    public static final class Proportionate implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return Instances.proportionate(70);
        }
    }
}
