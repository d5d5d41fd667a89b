package lagshop.proof.internal;

import java.util.Arrays;
import lagshop.model.BadInputException;

/** Reads a proof's parts from any position, and refuses what is out of range. It never reserves memory on trust. */
public final class ProofReader {
    static final int EARLIER = 0;
    static final int LOAD = 1;
    static final int LEAD = 2;
    static final int OTHER = 3;
    static final int RULES = 4;

    // The arguments of OTHER.
    static final int PRICES = 0;
    static final int COUNT = 1;
    static final int PREFIXES = 2;
    static final int CELLS = 3;
    static final int FIRST_SPLIT = 4;

    /** With the limit on jobs, this keeps the price of all places within a long. */
    private static final long MAX_DROP = (1L << 32) - 1;

    private final byte[] bytes;
    private final int end;
    private final int jobs;
    private int position;

    public ProofReader(byte[] bytes, int end, int jobs) {
        this.bytes = bytes;
        this.end = end;
        this.jobs = jobs;
    }

    public boolean atEnd() {
        return position == end;
    }

    int position() {
        return position;
    }

    ProofReader moveTo(int newPosition) {
        position = newPosition;
        return this;
    }

    /** A nogood is its facts, a {@link #stepCount} and the steps. */
    public Facts facts() {
        int count = (int) number(2L * jobs, "a count of facts");
        Facts facts = new Facts(new int[count], new long[count]);
        for (int fact = 0; fact < count; fact++) {
            facts.operations()[fact] = operation(number());
            facts.limits()[fact] = number();
        }
        return facts;
    }

    public int stepCount() {
        return (int) number(end, "a count of steps");
    }

    /** A step of the nogood with this index. */
    public Step step(int nogood) {
        long code = number();
        long argument = code / RULES;
        return switch ((int) (code % RULES)) {
            case EARLIER -> new Step.Earlier(nogood - 1 - (int) within(argument, nogood - 1, "a distance back"));
            case LOAD -> new Step.Load(operation(argument), number());
            case LEAD -> new Step.Lead(operation(argument), (int) number(jobs - 1, "a job"));
            default ->
                switch ((int) Math.min(argument, FIRST_SPLIT)) {
                    case PRICES -> new Step.Prices(drops(2 * jobs));
                    case COUNT -> new Step.Count();
                    case PREFIXES -> prefixes();
                    case CELLS -> new Step.Cells(new long[][] {dropsOfCells(), dropsOfCells()});
                    default -> new Step.Split(operation(argument - FIRST_SPLIT), number());
                };
        };
    }

    private Step prefixes() {
        int[] marks = new int[(int) number(Math.min(end, ProofOutline.MAX_MARKS), "a count of marks")];
        Arrays.setAll(marks, prefix -> (int) number(marks.length, "a mark"));
        return new Step.Prefixes(marks);
    }

    private long[] dropsOfCells() {
        int cells = (int) number(CellMarket.MAX_CELLS, "a count of cells");
        if (cells == 0) {
            throw new BadInputException("it has a side with no cells");
        }
        return drops(cells);
    }

    private long[] drops(int count) {
        long[] drops = new long[count];
        Arrays.setAll(drops, place -> number(MAX_DROP, "a drop in price"));
        return drops;
    }

    private int operation(long value) {
        return (int) within(value, 2L * jobs - 1, "an operation");
    }

    private long number(long most, String what) {
        return within(number(), most, what);
    }

    private static long within(long value, long most, String what) {
        if (value > most) {
            throw new BadInputException("it has " + what + " of " + value + ", above the limit of " + most);
        }
        return value;
    }

    /** At most 56 bits, so that sums of a few numbers and times fit a long. */
    private long number() {
        long value = 0;
        for (int shift = 0; shift < 56; shift += 7) {
            if (position == end) {
                throw new BadInputException("it is cut off");
            }
            byte next = bytes[position++];
            value |= (long) (next & 127) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new BadInputException("it has a number of more than 8 bytes");
    }
}
