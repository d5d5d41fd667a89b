package lagshop.format.internal.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which people and programs spell a number. */
public final class Numerals {
    /** Longer text is never parsed: that takes quadratic time, and no time within the limits needs it. */
    public static final int MAX_LENGTH = 100;

    private static final String EXPONENT = "(?:[eE][+-]?\\d+)?";
    private static final Pattern WITH_POINT = Pattern.compile(
            "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([, '])\\d{3}(?:\\1\\d{3})*)(?:\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(?:\\d+|[1-9]\\d{0,2}([. '])\\d{3}(?:\\1\\d{3})*)(?:,\\d+)?" + EXPONENT);

    private Numerals() {}

    /** The value of 1 to 18 plain digits; otherwise -1. */
    public static long whole(CharSequence text, int from, int to) {
        if (from == to || to - from > 18) {
            return -1;
        }
        long value = 0;
        for (int at = from; at < to; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    public static long whole(String text) {
        return whole(text, 0, text.length());
    }

    /** As {@link #whole}, but also as spreadsheets and NumPy spell one: 7., 7.0, 7.00 and 7.000e+00. */
    public static long integral(String text) {
        int point = text.indexOf('.');
        if (point < 0) {
            return whole(text);
        } else if (text.length() - point < 4) {
            return whole("0" + text.substring(point + 1)) == 0 ? whole(text, 0, point) : -1;
        }
        return text.length() < MAX_LENGTH && text.matches("\\d\\.\\d+e\\+0\\d")
                ? whole(new BigDecimal(text).stripTrailingZeros().toPlainString())
                : -1;
    }

    /** Whether the values are 0 to count - 1, or 1 to count, in any order. */
    public static boolean isNumbering(int count, IntToLongFunction values) {
        BitSet seen = new BitSet();
        for (int index = 0; index < count; index++) {
            long value = values.applyAsLong(index);
            if (value < 0 || value > count || seen.get((int) value)) {
                return false;
            }
            seen.set((int) value);
        }
        return !(seen.get(0) && seen.get(count));
    }

    public static boolean isNumber(String text) {
        return whole(text) >= 0 || plain(text, '.') != null || plain(text, ',') != null;
    }

    /** The number as Java spells it, if the text is one with this decimal mark. */
    static @Nullable String plain(String text, char mark) {
        if (text.isEmpty() || text.length() > MAX_LENGTH || Character.isLetter(text.charAt(0))) {
            return null;
        }
        int at = text.indexOf(mark);
        if (at > 0 && whole(text, 0, at) >= 0 && whole(text, at + 1, text.length()) >= 0) {
            return text.replace(',', '.');
        }
        int other = text.indexOf(mark == '.' ? ',' : '.');
        if (other >= 0 && other + 3 >= text.length()) {
            return null;
        }
        String ascii = ascii(text);
        if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(ascii).matches()) {
            return null;
        }
        return ascii.replace(mark == '.' ? "," : ".", "")
                .replace(" ", "")
                .replace("'", "")
                .replace(',', '.');
    }

    /** Digits of other scripts, and typographers' signs and spaces. */
    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            chars[at] = switch (c) {
                case '−', '－' -> '-';
                case '．' -> '.';
                case '’' -> '\'';
                case '\u00A0', '\u2009', '\u202F' -> ' ';
                default -> Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c;
            };
        }
        return new String(chars);
    }
}
