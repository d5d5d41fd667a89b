package lagshop.format.internal.context;

import java.util.List;

/** The wording that notes and refusals share. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** A user's text, cut short and without the control characters that would act on a terminal or a log. */
    public static String shortened(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(LONGEST_QUOTE).forEach(point -> shown.appendCodePoint(isShown(point) ? point : '?'));
        return shown.length() < text.length() ? shown + "…" : shown.toString();
    }

    private static boolean isShown(int point) {
        return !Character.isISOControl(point) && Character.getType(point) != Character.SURROGATE;
    }

    /** Whether the text has half of a character, which JSON can spell but no other format can hold. */
    public static boolean isBroken(String text) {
        return text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE);
    }

    /** Tabs and line breaks pass; other controls and halves of a character do not. */
    public static boolean isPrintable(String text) {
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            if ((point < ' ' || point > '~') && !isShown(point) && "\t\r\n".indexOf(point) < 0) {
                return false;
            }
            at += Character.charCount(point);
        }
        return true;
    }

    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    public static String all(List<String> items) {
        return listed(items, " and ");
    }

    public static String either(List<String> items) {
        return listed(items, " or ");
    }

    private static String listed(List<String> items, String last) {
        int size = items.size();
        if (size > LONGEST_LIST + 4) {
            return String.join(", ", items.subList(0, LONGEST_LIST)) + last + (size - LONGEST_LIST) + " more";
        }
        return size < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, size - 1)) + last + items.get(size - 1);
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
