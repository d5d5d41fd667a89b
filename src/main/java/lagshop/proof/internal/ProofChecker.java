package lagshop.proof.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import org.jspecify.annotations.Nullable;

/** Replays a proof: each nogood's facts are assumed, and its steps must lead from them to a contradiction. */
public final class ProofChecker {
    private static final int MAX_WAITING = 10_000;

    /** Enough of a proof to be worth a thread. */
    private static final int BYTES_PER_THREAD = 20_000;

    private record Fault(int nogood, String why) {}

    private final Instance instance;
    private final long target;
    private final ProofOutline outline;
    private final ProofReader reader;
    private final ProofReader lookUp;
    private final Limits known;
    private final Settling settling;
    private final Places places;
    private final AtomicLong triesLeft;

    private ProofChecker(Instance instance, long target, byte[] bytes, ProofOutline outline, AtomicLong triesLeft) {
        this.triesLeft = triesLeft;
        this.instance = instance;
        this.target = target;
        this.outline = outline;
        reader = new ProofReader(bytes, bytes.length, instance.size());
        lookUp = new ProofReader(bytes, bytes.length, instance.size());
        known = new Limits(instance, target);
        // Where nothing is settled, there may be too many jobs to list their leads.
        settling = outline.settles() ? Settling.of(known) : Settling.byLoadAlone(instance.size());
        places = new Places(known);
    }

    /**
     * Returns only if no schedule has a makespan below the bound, in ticks.
     *
     * @throws BadInputException naming the first nogood that is malformed or does not follow
     */
    public static void check(Instance instance, long bound, byte[] bytes) {
        if (bound < 1) {
            throw new BadInputException("A proof needs a bound above 0.");
        }
        ProofOutline outline = new ProofOutline(bytes, instance.size());
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), 1 + bytes.length / BYTES_PER_THREAD);
        AtomicInteger unclaimed = new AtomicInteger();
        AtomicLong triesLeft = new AtomicLong(ProofOutline.MAX_TRIES);
        IntStream.range(0, threads)
                .parallel()
                .mapToObj(thread ->
                        new ProofChecker(instance, bound - 1, bytes, outline, triesLeft).firstFault(unclaimed))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(Fault::nogood))
                .ifPresent(fault -> {
                    throw new BadInputException(
                            "Nogood " + (fault.nogood() + 1) + " of the proof does not follow: " + fault.why() + ".");
                });
    }

    /** Replays the nogoods that this thread claims. The earlier ones count as true, since some thread replays each. */
    private Optional<Fault> firstFault(AtomicInteger unclaimed) {
        int passed = 0;
        for (int nogood = unclaimed.getAndIncrement();
                nogood < outline.nogoods();
                nogood = unclaimed.getAndIncrement()) {
            for (; passed < nogood; passed++) {
                if (outline.facts(passed) == 1) {
                    Facts only = lookUp.moveTo(outline.start(passed)).facts();
                    known.deny(only.operations()[0], only.limits()[0]);
                }
            }
            Fault fault = replay(nogood);
            if (fault != null) {
                return Optional.of(fault);
            }
        }
        return Optional.empty();
    }

    private @Nullable Fault replay(int nogood) {
        Facts facts = reader.moveTo(outline.start(nogood)).facts();
        Cases cases = new Cases(new Limits(known), settling);
        for (int fact = 0; fact < facts.size(); fact++) {
            cases.current().lower(facts.operations()[fact], facts.limits()[fact]);
        }
        int steps = reader.stepCount();
        for (int index = 0; cases.anyOpen(); index++) {
            if (index == steps) {
                return new Fault(nogood, "its steps reach no contradiction");
            }
            if (!apply(reader.step(nogood), cases)) {
                return new Fault(nogood, "its step " + (index + 1) + " does not apply");
            }
        }
        return null;
    }

    private boolean apply(Step step, Cases cases) {
        Limits assumed = cases.current();
        if (step instanceof Step.Split split) {
            cases.split(split.operation(), split.limit());
            return cases.waiting() <= MAX_WAITING;
        } else if (step instanceof Step.Earlier earlier) {
            return assumed.useNogood(
                    lookUp.moveTo(outline.start(earlier.nogood())).facts());
        } else if (step instanceof Step.Load load) {
            return assumed.useLoad(load.operation(), load.time());
        } else if (step instanceof Step.Lead lead) {
            return assumed.useLead(lead.operation(), lead.job());
        } else if (step instanceof Step.Prices prices) {
            places.price(assumed, prices.drops());
        } else if (step instanceof Step.Cells cells) {
            return useCells(cells.drops(), assumed);
        } else if (step instanceof Step.Prefixes prefixes) {
            assumed.contradictory = true;
            return new PrefixChecker(instance, target, prefixes.marks(), triesLeft).holds();
        } else {
            places.count(assumed, settling);
        }
        return true;
    }

    private boolean useCells(long[][] drops, Limits assumed) {
        CellMarket market = new CellMarket(instance, drops[0].length, drops[1].length);
        try {
            market.first.setDrops(drops[0]);
            market.second.setDrops(drops[1]);
        } catch (BadInputException unfit) {
            return false;
        }
        assumed.contradictory =
                market.surplus(target, job -> assumed.earliest(2 * job), job -> assumed.of(2 * job)) > 0;
        return true;
    }
}
