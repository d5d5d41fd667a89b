package lagshop.format.internal.text;

/** The apostrophe that keeps a spreadsheet from running text in a CSV file as a formula. */
public final class FormulaGuard {
    private FormulaGuard() {}

    public static String added(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    public static String removed(String text) {
        return text.startsWith("'") && isNeeded(text) ? text.substring(1) : text;
    }

    /** Text that looks guarded already is guarded again, so that removing one apostrophe always undoes it. */
    private static boolean isNeeded(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
    }
}
