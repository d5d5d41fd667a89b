package lagshop.site.contest.programs;

import java.time.Instant;
import lagshop.program.Language;

/**
 * A program that was handed in or tried, without its source.
 *
 * @param contestId empty for a try
 * @param chosen whether its author wants it in the final run, in place of their best
 */
public record Program(
        String id,
        long seq,
        String contestId,
        long accountId,
        String name,
        Language language,
        boolean chosen,
        Instant receivedAt) {

    public String path() {
        return (contestId.isEmpty() ? "/tries/" : "/programs/") + id;
    }
}
