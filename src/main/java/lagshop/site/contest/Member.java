package lagshop.site.contest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A student in a contest.
 *
 * @param identifier the roster's, such as a student number; may be empty
 * @param gone whether the account was deleted: it has no row, but its schedules still set references
 */
public record Member(
        long accountId,
        String name,
        boolean hidden,
        boolean gone,
        String identifier,
        String pseudonym,
        boolean fromRoster,
        @Nullable Instant extendedUntil) {}
