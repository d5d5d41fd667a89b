package lagshop.site.http;

import java.time.Duration;

/** The things that one sender may do only so often. A bucket starts full and refills evenly over its period. */
public enum Limit {
    /** By address, and roomy: a whole class may stand behind one. */
    SIGN_UP("new accounts", 500, Duration.ofHours(1)),
    SIGN_IN("sign-ins", 1000, Duration.ofMinutes(10)),
    /** By name and address, so that guessing is slow but a stranger elsewhere cannot lock a student out. */
    PASSWORD_GUESS("sign-in attempts for this name", 10, Duration.ofMinutes(5)),
    JOIN("attempts to join", 20, Duration.ofMinutes(5)),
    UPLOAD("uploads", 120, Duration.ofMinutes(5)),
    CHECK("checks", 600, Duration.ofMinutes(1)),
    SUBMISSION("submissions", 120, Duration.ofMinutes(1)),
    SEARCH("longer searches and experiments", 10, Duration.ofHours(1)),
    EXPORT("large downloads", 30, Duration.ofMinutes(5));

    final String what;
    final int capacity;
    final Duration period;

    Limit(String what, int capacity, Duration period) {
        this.what = what;
        this.capacity = capacity;
        this.period = period;
    }
}
