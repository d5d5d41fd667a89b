package lagshop.model.internal;

import java.util.Locale;

/** Whole numbers in sentences. */
public final class Counts {
    private Counts() {}

    /** Such as "1,000". */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as "1 job" or "1,000 jobs". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }
}
