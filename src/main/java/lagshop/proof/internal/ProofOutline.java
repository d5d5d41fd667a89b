package lagshop.proof.internal;

import java.math.BigInteger;
import java.util.Arrays;
import lagshop.model.BadInputException;

/** A first pass over a proof, which finds its nogoods. It refuses a malformed or too laborious one before any replay. */
public final class ProofOutline {
    public static final int MAX_JOBS = 10_000;

    /** Settling takes more than linear time, and the work of a split is counted as if it did not. */
    public static final int MAX_JOBS_FOR_SPLITS = 64;

    public static final int MAX_JOBS_FOR_PREFIXES = 18;

    /** This limits a checker's memory. */
    public static final int MAX_MARKS = 12_000_000;

    /** For the budget tests of prefixes. Only the replay can count them. */
    public static final long MAX_TRIES = 4_000_000_000L;

    private static final int MAX_JOBS_FOR_PRICES = 1_000;
    private static final int MAX_NOGOODS = 2_000_000;
    private static final long MAX_WORK = 2_000_000_000L;

    private int[] starts = new int[16];
    private int[] sizes = new int[16];
    private int nogoods;
    private long work;
    private boolean settles;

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
            } else if (step instanceof Step.Split || step instanceof Step.Count) {
                requireJobs(jobs, MAX_JOBS_FOR_SPLITS, "a split or a count");
                settles = true;
                spend(10L * jobs);
            } else if (step instanceof Step.Prefixes prefixes) {
                requireJobs(jobs, MAX_JOBS_FOR_PREFIXES, "a step of prefixes");
                spend(BigInteger.valueOf(3).pow(jobs).longValueExact() + 5L * jobs * prefixes.marks().length);
            } else if (step instanceof Step.Prices) {
                requireJobs(jobs, MAX_JOBS_FOR_PRICES, "a step of prices");
                spend((long) jobs * jobs);
            } else if (step instanceof Step.Cells cells) {
                spend((long) jobs * (cells.drops()[0].length + cells.drops()[1].length) / 2);
            } else {
                spend(jobs);
            }
        }
    }

    private static void requireJobs(int jobs, int most, String step) {
        if (jobs > most) {
            throw new BadInputException(step + " is for at most " + most + " jobs");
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

    boolean settles() {
        return settles;
    }

    int facts(int nogood) {
        return sizes[nogood];
    }

    int start(int nogood) {
        return starts[nogood];
    }
}
