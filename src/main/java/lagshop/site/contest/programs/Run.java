package lagshop.site.contest.programs;

import java.time.Instant;
import java.util.List;

/**
 * One pass of a program over some tests.
 *
 * @param tests instance ids
 * @param faults how often a runner failed on it, after which it was tried again
 */
public record Run(
        String id,
        String programId,
        Purpose purpose,
        List<String> tests,
        long cpuMillis,
        Instant queuedAt,
        boolean finished,
        String runner,
        int faults,
        String lastFault) {

    public enum Purpose {
        TRY,
        PROVISIONAL,
        FINAL
    }
}
