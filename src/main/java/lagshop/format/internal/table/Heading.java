package lagshop.format.internal.table;

import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.format.internal.context.Words;

/**
 * What a column's name says that it holds.
 *
 * @param machine the machine's number as the file counts, which may be from 0; -1 if it names none
 * @param weak whether it could as well be a job's name, as "A" or "P1" could
 */
public record Heading(Kind kind, int machine, boolean weak) {
    public enum Kind {
        JOB,
        TIME,
        DELAY,
        MAX_LAG,
        START,
        END,
        MACHINE,
        ORDER,
        UNKNOWN
    }

    private static final Heading UNKNOWN = new Heading(Kind.UNKNOWN, -1, false);
    private static final int LONGEST = 60;

    /** The standard names, so that a plain file needs no pattern matching. */
    private static final Map<String, Heading> PLAIN = Map.of(
            "job", new Heading(Kind.JOB, -1, false),
            "p1", new Heading(Kind.TIME, 1, false),
            "p2", new Heading(Kind.TIME, 2, false),
            "delay", new Heading(Kind.DELAY, -1, false),
            "start1", new Heading(Kind.START, 1, false),
            "start2", new Heading(Kind.START, 2, false));

    public static Heading of(String label) {
        Heading plain = PLAIN.get(label);
        if (plain != null) {
            return plain;
        } else if (label.equals("#")) {
            return new Heading(Kind.JOB, -1, false);
        } else if (label.length() > LONGEST || isJobName(label) || Numerals.isNumber(label)) {
            return UNKNOWN;
        }
        return Stream.of(label, Units.without(label))
                .distinct()
                .flatMap(spelling -> Vocabulary.heading(compact(spelling), spelling).stream())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** A quick test for J1, J2 and so on, which are the most frequent labels. */
    private static boolean isJobName(String label) {
        return label.startsWith("J") && Numerals.whole(label, 1, label.length()) >= 0;
    }

    /** Lower-case letters and digits alone. */
    public static String compact(String label) {
        String start = label.substring(0, Math.min(label.length(), LONGEST));
        String text = Words.isAscii(start) ? start : Normalizer.normalize(start, Normalizer.Form.NFKC);
        StringBuilder compact = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (Character.isLetterOrDigit(text.charAt(at))) {
                compact.append(Character.toLowerCase(text.charAt(at)));
            }
        }
        return compact.toString();
    }

    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    public boolean hasMachine() {
        return machine >= 0;
    }

    /** Whether it names times or orders. "Job" and "machine" also turn up in titles and prose. */
    public boolean namesValues() {
        return isKnown() && kind != Kind.JOB && kind != Kind.MACHINE;
    }
}
