package lagshop.proof.internal;

import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Replays a proof: each nogood's facts are assumed, and its steps must lead from them to a contradiction. */
public final class ProofChecker {
    private final ProofOutline outline;
    private final ProofReader reader;
    private final ProofReader lookUp;
    private final Limits known;
    private final Limits assumed;

    private ProofChecker(Instance instance, long target, byte[] bytes) {
        outline = new ProofOutline(bytes, instance.size());
        reader = new ProofReader(bytes, bytes.length, instance.size());
        lookUp = new ProofReader(bytes, bytes.length, instance.size());
        known = new Limits(instance, target);
        assumed = new Limits(instance, target);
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
        ProofChecker checker = new ProofChecker(instance, bound - 1, bytes);
        for (int nogood = 0; nogood < checker.outline.nogoods(); nogood++) {
            checker.replay(nogood);
        }
    }

    private void replay(int nogood) {
        Facts facts = reader.moveTo(outline.start(nogood)).facts();
        assumed.resetTo(known);
        for (int fact = 0; fact < facts.size(); fact++) {
            assumed.lower(facts.operations()[fact], facts.limits()[fact]);
        }
        int steps = reader.stepCount();
        for (int index = 0; !assumed.contradictory(); index++) {
            if (index == steps) {
                throw fault(nogood, "its steps reach no contradiction");
            }
            if (!apply(reader.step(nogood))) {
                throw fault(nogood, "its step " + (index + 1) + " does not apply");
            }
        }
        if (facts.size() == 1) {
            known.deny(facts.operations()[0], facts.limits()[0]);
        }
    }

    private boolean apply(Step step) {
        if (step instanceof Step.Earlier earlier) {
            return assumed.useNogood(
                    lookUp.moveTo(outline.start(earlier.nogood())).facts());
        } else if (step instanceof Step.Load load) {
            return assumed.useLoad(load.operation(), load.time());
        } else if (step instanceof Step.Lead lead) {
            return assumed.useLead(lead.operation(), lead.job());
        }
        return assumed.usePrices(((Step.Prices) step).drops());
    }

    private static BadInputException fault(int nogood, String why) {
        return new BadInputException("Nogood " + (nogood + 1) + " of the proof does not follow: " + why + ".");
    }
}
