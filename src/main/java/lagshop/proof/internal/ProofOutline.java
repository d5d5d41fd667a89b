package lagshop.proof.internal;

import java.util.Arrays;
import lagshop.model.BadInputException;

/** A first pass over a proof, which finds its nogoods. It refuses a malformed or too laborious one before any replay. */
public final class ProofOutline {
    /** Settling takes more than linear time, and the work of a split is counted as if it did not. */
    public static final int MAX_JOBS_FOR_SPLITS = 64;

    private static final int MAX_JOBS = 10_000;
    private static final int MAX_NOGOODS = 2_000_000;
    private static final long MAX_WORK = 2_000_000_000L;

    private int[] starts = new int[16];
    private int[] sizes = new int[16];
    private int nogoods;
    private long work;
    private boolean splits;

    /** Throws a {@link BadInputException} if the proof breaks the format or one of its limits. */
    ProofOutline(byte[] bytes, int jobs) {
        if (jobs > MAX_JOBS) {
            throw new BadInputException("A proof is for at most " + MAX_JOBS + " jobs.");
        }
        ProofReader reader = new ProofReader(bytes, bytes.length, jobs);
        for (; !reader.atEnd(); nogoods++) {
            try {
                read(reader, jobs);
            } catch (BadInputException fault) {
                throw new BadInputException(
                        "Nogood " + (nogoods + 1) + " of the proof is refused: " + fault.getMessage() + ".", fault);
            }
        }
        if (nogoods == 0 || sizes[nogoods - 1] > 0) {
            throw new BadInputException("The proof has no conclusion: it must end in a nogood with no facts.");
        }
    }

    /** Whether a checker would take the proof on. */
    public static boolean withinLimits(byte[] bytes, int jobs) {
        try {
            return new ProofOutline(bytes, jobs).nogoods > 0;
        } catch (BadInputException past) {
            return false;
        }
    }

    private void read(ProofReader reader, int jobs) {
        if (nogoods == MAX_NOGOODS) {
            throw new BadInputException("a proof may have " + MAX_NOGOODS + " nogoods");
        }
        if (nogoods == starts.length) {
            starts = Arrays.copyOf(starts, 2 * nogoods);
            sizes = Arrays.copyOf(sizes, 2 * nogoods);
        }
        starts[nogoods] = reader.position();
        sizes[nogoods] = reader.facts().size();
        spend(jobs);
        for (int left = reader.stepCount(); left > 0; left--) {
            Step step = reader.step(nogoods);
            if (step instanceof Step.Earlier earlier) {
                spend(sizes[earlier.nogood()]);
            } else if (step instanceof Step.Split) {
                if (jobs > MAX_JOBS_FOR_SPLITS) {
                    throw new BadInputException("a split is for at most " + MAX_JOBS_FOR_SPLITS + " jobs");
                }
                splits = true;
                spend(10L * jobs);
            } else {
                spend(step instanceof Step.Prices ? (long) jobs * jobs : jobs);
            }
        }
    }

    private void spend(long amount) {
        work += amount;
        if (work > MAX_WORK) {
            throw new BadInputException("the work of checking it passes the limit of " + MAX_WORK);
        }
    }

    int nogoods() {
        return nogoods;
    }

    boolean hasSplits() {
        return splits;
    }

    int facts(int nogood) {
        return sizes[nogood];
    }

    int start(int nogood) {
        return starts[nogood];
    }
}
