package lagshop.program.runner;

import lagshop.program.Execution;
import org.jspecify.annotations.Nullable;

/** What a runner sends to a site, as JSON: the arguments of one call of {@link WorkSource}. */
public record Message(
        WorkSource.@Nullable Offer offer,
        WorkSource.@Nullable Lease lease,
        long test,
        @Nullable Execution execution,
        @Nullable String fault) {
    /** The call's name follows. The answer is its result as JSON, or status 204 for none. */
    public static final String PATH = "/api/runner/";

    /** In the header Authorization. It is not Bearer, since the token is no account's. */
    public static final String SCHEME = "Runner ";
}
