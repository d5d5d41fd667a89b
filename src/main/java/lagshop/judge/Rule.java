package lagshop.judge;

import java.util.Locale;

/** What a schedule can get wrong. */
public enum Rule {
    OVERLAP,
    DELAY,
    NEGATIVE_START,
    MISSING_JOB,
    UNKNOWN_JOB,
    REPEATED_JOB;

    /** The spelling in verdicts, such as {@code negative-start}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
