package lagshop.site.contest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A student in a contest.
 *
 * @param identifier the roster's, such as a student number; may be empty
 * @param hidden whether classmates see only the pseudonym, as also for a deleted account
 */
public record Member(
        long accountId,
        String name,
        boolean hidden,

        String identifier,
        String pseudonym,
        boolean fromRoster,
        @Nullable Instant extendedUntil) {}
