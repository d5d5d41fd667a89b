package lagshop.proof.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Appends nogoods to a proof, and in the end trims it to those that its conclusion needs. */
public final class ProofWriter {
    private final int jobs;
    private byte[] bytes = new byte[256];
    private int size;
    private int[] starts = new int[16];
    private int nogoods;

    public ProofWriter(int jobs) {
        this.jobs = jobs;
    }

    /** In bytes. */
    public int size() {
        return size;
    }

    /** Returns the new nogood's index. */
    public int add(Facts facts, List<Step> steps) {
        if (nogoods == starts.length) {
            starts = Arrays.copyOf(starts, 2 * nogoods);
        }
        starts[nogoods] = size;
        write(facts.size());
        for (int fact = 0; fact < facts.size(); fact++) {
            write(facts.operations()[fact]);
            write(facts.limits()[fact]);
        }
        write(steps.size());
        for (Step step : steps) {
            write(step);
        }
        return nogoods++;
    }

    private void write(Step step) {
        if (step instanceof Step.Earlier earlier) {
            write(ProofReader.EARLIER, nogoods - 1 - earlier.nogood());
        } else if (step instanceof Step.Load load) {
            write(ProofReader.LOAD, load.operation());
            write(load.time());
        } else if (step instanceof Step.Lead lead) {
            write(ProofReader.LEAD, lead.operation());
            write(lead.job());
        } else if (step instanceof Step.Split split) {
            write(ProofReader.OTHER, (long) ProofReader.FIRST_SPLIT + split.operation());
            write(split.limit());
        } else if (step instanceof Step.Count) {
            write(ProofReader.OTHER, ProofReader.COUNT);
        } else if (step instanceof Step.Prefixes prefixes) {
            write(ProofReader.OTHER, ProofReader.PREFIXES);
            write(prefixes.marks().length);
            Arrays.stream(prefixes.marks()).forEach(this::write);
        } else if (step instanceof Step.Cells cells) {
            write(ProofReader.OTHER, ProofReader.CELLS);
            for (long[] drops : cells.drops()) {
                write(drops.length);
                Arrays.stream(drops).forEach(this::write);
            }
        } else {
            write(ProofReader.OTHER, ProofReader.PRICES);
            Arrays.stream(((Step.Prices) step).drops()).forEach(this::write);
        }
    }

    private void write(int rule, long argument) {
        write(argument * ProofReader.RULES + rule);
    }

    private void write(long number) {
        if (size + 10 > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + size / 2);
        }
        long rest = number;
        for (; rest > 127; rest >>= 7) {
            bytes[size++] = (byte) (rest | 128);
        }
        bytes[size++] = (byte) rest;
    }

    public byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** The last nogood, those of one fact, which hold without being named, and whatever these use. */
    public byte[] trimmed() {
        ProofReader reader = new ProofReader(bytes, size, jobs);
        BitSet needed = new BitSet();
        for (int nogood = nogoods - 1; nogood >= 0; nogood--) {
            if (reader.moveTo(starts[nogood]).facts().size() == 1 || nogood == nogoods - 1 || needed.get(nogood)) {
                needed.set(nogood);
                for (int left = reader.stepCount(); left > 0; left--) {
                    if (reader.step(nogood) instanceof Step.Earlier earlier) {
                        needed.set(earlier.nogood());
                    }
                }
            }
        }
        ProofWriter kept = new ProofWriter(jobs);
        int[] moved = new int[nogoods];
        for (int nogood = needed.nextSetBit(0); nogood >= 0; nogood = needed.nextSetBit(nogood + 1)) {
            Facts facts = reader.moveTo(starts[nogood]).facts();
            List<Step> steps = new ArrayList<>();
            for (int left = reader.stepCount(); left > 0; left--) {
                Step step = reader.step(nogood);
                steps.add(step instanceof Step.Earlier earlier ? new Step.Earlier(moved[earlier.nogood()]) : step);
            }
            moved[nogood] = kept.add(facts, steps);
        }
        return kept.bytes();
    }
}
