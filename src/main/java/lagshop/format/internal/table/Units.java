package lagshop.format.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.context.Words;
import lagshop.model.BadInputException;

/** Units of time in a header. Times are never converted, so columns in different units are refused. */
public final class Units {
    private static final String UNIT = "ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|weeks?";
    private static final Pattern IN_LABEL =
            Pattern.compile("(?i)(?:[(\\[]\\s*(?:in )?|[ _/,]+(?:in[ _])?)(" + UNIT + ")\\.?\\s*[)\\]]?$");
    private static final Pattern ALONE = Pattern.compile("(?i)[(\\[]?(?:in )?(" + UNIT + ")\\.?[)\\]]?");
    private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*\\]");

    private Units() {}

    /** The label without its unit or a remark in brackets. */
    public static String without(String label) {
        return REMARK.matcher(IN_LABEL.matcher(label).replaceFirst(""))
                .replaceAll("")
                .strip();
    }

    static boolean isUnit(String cell) {
        return ALONE.matcher(cell).matches();
    }

    public static void requireOne(List<String> labels) {
        Map<String, String> labelsByUnit = new LinkedHashMap<>();
        for (String label : labels) {
            Matcher unit = IN_LABEL.matcher(label);
            if (label.length() < Numerals.MAX_LENGTH && unit.find()) {
                String name = unit.group(1).toLowerCase(Locale.ROOT);
                labelsByUnit.putIfAbsent(name.equals("ms") ? name : name.substring(0, 1), Words.quoted(label));
            }
        }
        if (labelsByUnit.size() > 1) {
            throw new BadInputException("The columns " + Words.all(List.copyOf(labelsByUnit.values()))
                    + " are in different units. Give all times in one unit.");
        }
    }
}
