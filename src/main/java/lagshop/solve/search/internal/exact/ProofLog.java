package lagshop.solve.search.internal.exact;

import java.util.List;
import lagshop.proof.Proof;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.ProofOutline;
import lagshop.proof.internal.ProofWriter;
import lagshop.proof.internal.Step;
import org.jspecify.annotations.Nullable;

/** The proof of an exhaustive search and its partners so far. Once it grows too long it is dropped, and the search goes on. */
public final class ProofLog {
    /** Trimming seldom saves more than this. */
    private static final int UNTRIMMED_FACTOR = 3;

    private final int jobs;
    private final int maxBytes;
    private volatile @Nullable ProofWriter writer;
    private boolean concluded;

    /** With a limit of 0, nothing is logged. */
    public ProofLog(int jobs, int maxBytes) {
        this.jobs = jobs;
        this.maxBytes = maxBytes;
        writer = maxBytes == 0 ? null : new ProofWriter(jobs);
    }

    public boolean on() {
        return writer != null;
    }

    /** In bytes, before trimming. */
    synchronized int size() {
        ProofWriter open = writer;
        return open == null ? 0 : open.size();
    }

    /** Drops the proof at once if it is known to need more than so many bytes. */
    void needsAtLeast(int bytes) {
        if (bytes > maxBytes) {
            writer = null;
        }
    }

    /** Returns the index by which steps name the nogood. */
    public synchronized int add(Facts facts, List<Step> steps) {
        ProofWriter open = writer;
        if (open == null || concluded) {
            return 0;
        }
        concluded = facts.size() == 0;
        if (!concluded && open.size() > UNTRIMMED_FACTOR * maxBytes) {
            writer = null;
        }
        return open.add(facts, steps);
    }

    /** Once the target is ruled out, the trimmed proof; null if it passes the size asked for or a limit of the format. */
    public synchronized @Nullable Proof proof() {
        ProofWriter whole = writer;
        if (whole == null) {
            return null;
        }
        byte[] bytes = whole.trimmed();
        return bytes.length <= maxBytes && ProofOutline.withinLimits(bytes, jobs) ? Proof.of(bytes) : null;
    }
}
