package lagshop.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What re-checking a certificate file found.
 *
 * @param certificate as recomputed from the file's instance, schedule and witnesses; null if they allow none
 * @param faults a sentence for each claim that does not hold
 */
public record Verification(@Nullable Certificate certificate, List<String> faults) {
    public boolean holds() {
        return faults.isEmpty();
    }
}
