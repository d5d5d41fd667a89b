package lagshop.proof;

import java.util.Arrays;
import java.util.Base64;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.internal.ProofChecker;
import org.jspecify.annotations.Nullable;

/** The steps by which an exhaustive search ruled out a makespan. Immutable. It means nothing until it is checked. */
public final class Proof {
    /** As text this leaves room for the rest of a certificate within 32 MB. */
    public static final int MAX_BYTES = 22_500_000;

    private final byte[] bytes;

    private Proof(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * A proof from a copy of its bytes.
     *
     * @throws BadInputException if there are more than {@value #MAX_BYTES}
     */
    public static Proof of(byte[] bytes) {
        requireSize(bytes.length);
        return new Proof(bytes.clone());
    }

    /**
     * A proof from its {@link #text}.
     *
     * @throws BadInputException if that is too long, or not base64
     */
    public static Proof parse(String text) {
        requireSize(text.length() / 4 * 3);
        try {
            // Only the last four characters can be spelt in more than one way.
            String end = text.substring(Math.max(0, text.length() - 1) / 4 * 4);
            if (!Base64.getEncoder()
                    .encodeToString(Base64.getDecoder().decode(end))
                    .equals(end)) {
                throw new IllegalArgumentException("Its end is not padded with zero bits and = signs");
            }
            return new Proof(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The proof is not base64. " + e.getMessage() + ".", e);
        }
    }

    private static void requireSize(int size) {
        if (size > MAX_BYTES) {
            throw new BadInputException("The proof has " + size + " bytes; the limit is " + MAX_BYTES + ".");
        }
    }

    /**
     * Replays the proof. If this returns, no schedule has a makespan below {@code bound} ticks.
     *
     * @throws BadInputException naming the first nogood that is malformed or does not follow
     */
    public void check(Instance instance, long bound) {
        ProofChecker.check(instance, bound, bytes);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** In bytes. */
    public int size() {
        return bytes.length;
    }

    /** As a certificate holds it. */
    public String text() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Proof that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "a proof of " + bytes.length + " bytes";
    }
}
