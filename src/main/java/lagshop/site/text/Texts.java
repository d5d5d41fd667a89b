package lagshop.site.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import lagshop.model.internal.Counts;

/** Checks on the short texts and numbers that people type. */
public final class Texts {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\u202A-\\u202E\\u2066-\\u2069]+");

    private Texts() {}

    /** The text on one line: control characters, direction overrides and runs of spaces become one space. */
    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    /** One line, cut to at most that many characters. */
    public static String shortened(String text, int most) {
        String line = oneLine(text);
        return line.codePointCount(0, line.length()) <= most
                ? line
                : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** One line that is neither empty nor too long, or a refusal that names {@code what}. */
    public static String required(String what, String text, int most) {
        String line = oneLine(text);
        int length = line.codePointCount(0, line.length());
        if (length == 0 || length > most) {
            throw new BadInputException(what + " has " + length + " characters; expected 1 to " + most + ".");
        }
        return line;
    }

    /** A whole number in a range, or a refusal that names {@code what}. */
    public static long number(String what, String text, long least, long most) {
        String digits = text.strip();
        if (digits.matches("-?[0-9]{1,19}")) {
            BigInteger value = new BigInteger(digits);
            if (value.bitLength() < Long.SIZE && value.longValue() >= least && value.longValue() <= most) {
                return value.longValue();
            }
        }
        throw new BadInputException(what + " is \"" + shortened(text, 40) + "\"; expected a whole number from "
                + Counts.grouped(least) + " to " + Counts.grouped(most) + ".");
    }

    /** A number in a range with at most 3 decimals, or a refusal that names {@code what}. */
    public static BigDecimal decimal(String what, String text, long least, long most) {
        String digits = text.strip().replace('−', '-');
        if (digits.matches("[-+]?[0-9]{1,18}(\\.[0-9]{1,3}0{0,20})?")) {
            BigDecimal value = new BigDecimal(digits);
            if (value.compareTo(BigDecimal.valueOf(least)) >= 0 && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
                return Times.plain(value);
            }
        }
        throw new BadInputException(what + " is \"" + shortened(text, 20) + "\"; expected a number from " + least
                + " to " + most + " with at most 3 decimals.");
    }

    /** Text of several lines with plain line breaks, or a refusal that names {@code what} if it is too long. */
    public static String paragraphs(String what, String text, int most) {
        String lines = text.replace("\r\n", "\n").strip();
        if (lines.length() > most) {
            throw new BadInputException(what + " has " + Counts.count(lines.length(), "character")
                    + ", past the limit of " + Counts.grouped(most) + ".");
        }
        return lines;
    }
}
