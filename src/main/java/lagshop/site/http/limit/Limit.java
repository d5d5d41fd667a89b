package lagshop.site.http.limit;

import java.time.Duration;

/** The things that one sender may do only so often. A bucket starts full and refills evenly over its period. */
public enum Limit {
    SIGN_UP("new accounts", 1000, 1000, Duration.ofHours(1)),
    SIGN_IN("sign-ins", 1500, 1500, Duration.ofMinutes(5)),
    /** By name and address, so that guessing is slow but a stranger elsewhere cannot lock a student out. */
    PASSWORD_GUESS("sign-in attempts for this name", 10, 10, Duration.ofMinutes(5)),
    JOIN("attempts to join", 20, 20, Duration.ofMinutes(5)),
    UPLOAD("uploads", 120, 1200, Duration.ofMinutes(5)),
    CHECK("checks", 600, 6000, Duration.ofMinutes(1)),
    SUBMISSION("submissions", 120, 1200, Duration.ofMinutes(1)),
    SEARCH("longer searches and experiments", 10, 300, Duration.ofHours(1)),
    EXPORT("large downloads", 30, 600, Duration.ofMinutes(5));

    final String what;
    final int perAccount;

    /** For visitors with no account. A lecture hall of 300 may stand behind one address. */
    final int perAddress;

    final Duration period;

    Limit(String what, int perAccount, int perAddress, Duration period) {
        this.what = what;
        this.perAccount = perAccount;
        this.perAddress = perAddress;
        this.period = period;
    }
}
