package lagshop.generate;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import lagshop.model.BadInputException;

/** The kinds of instance that can be generated. */
public enum Family {
    UNIT("Unit times", "Every operation takes 1; delays up to 1.5n.", 0, 0),
    FIXED("Fixed times, uniform delays", "Every job takes a and b; delays spread evenly.", 10, 7),
    FIXED_CLUSTERED("Fixed times, clustered delays", "Every job takes a and b; delays in three clusters.", 19, 12),
    FIXED_TWO_VALUED("Fixed times, two delays", "Every job takes a and b; each delay is 0 or one long value.", 10, 7),
    FIXED_PLANTED(
            "Fixed times, planted optimum", "Every job is critical in a hidden schedule, which is optimal.", 13, 9),
    PROPORTIONATE("Proportionate", "Each job takes 1 to 100, the same on both machines; delays up to 50n.", 0, 0),
    GENERAL_SHORT("Any times, short delays", "Times from 1 to 100; delays up to 500.", 0, 0),
    GENERAL_LONG("Any times, long delays", "Times from 1 to 100; delays up to 50n.", 0, 0),
    GENERAL_NARROW("Any times, narrow delays", "Times from 1 to 100; delays from 20n to 50n.", 0, 0),
    GENERAL_PLANTED(
            "Any times, planted schedule",
            "Every job is critical in a hidden schedule, which need not be optimal.",
            0,
            0),
    TAILLARD(
            "Taillard's generator",
            "Times from 1 to 99 on several machines; those between the first and last make the delay.",
            0,
            0),
    FIXED_WORST(
            "Fixed times, SPECIAL's worst case",
            "The delays on which SPECIAL does worst; the seed only shuffles them.",
            10,
            5),
    CORRELATED("Correlated times", "The two times of a job differ by at most 10; delays up to 50n.", 0, 0),
    TWO_DELAYS("Any times, two delays", "Times from 1 to 100; each delay is 0 or 35n.", 0, 0),
    DRYING("Drying", "Times from 1 to 100; the longer on machine 1, the longer the delay.", 0, 0),
    HEAVY_TAILED("Heavy-tailed times", "Most jobs are short and a few very long; delays up to the mean load.", 0, 0),
    FIVE_PRODUCTS("Five products", "Every job is one of five, with times from 1 to 100 and delays up to 50n.", 0, 0);

    private final String title;
    private final String description;
    final int defaultA;
    final int defaultB;

    Family(String title, String description, int defaultA, int defaultB) {
        this.title = title;
        this.description = description;
        this.defaultA = defaultA;
        this.defaultB = defaultB;
    }

    /** The name in commands and links, such as {@code fixed-planted}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Whether a recipe may choose the times a and b. */
    public boolean takesTimes() {
        return defaultA > 0;
    }

    /**
     * The one with this {@link #id}.
     *
     * @throws BadInputException if there is none of that name
     */
    public static Family named(String id) {
        return Arrays.stream(values())
                .filter(family -> family.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no family named \"" + id + "\". Choose one of "
                        + Arrays.stream(values()).map(Family::id).collect(joining(", ")) + "."));
    }
}
