package lagshop.format.internal.schedule;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.table.Heading;

/**
 * A list of names that may be a machine's order.
 *
 * @param label the text before it, such as "Machine 1"; may be empty
 */
record OrderLine(String label, List<String> names) {
    /** As the file counts, which may be from 0; -1 if the label names no machine. */
    int machine() {
        Heading heading = Heading.of(label);
        if (heading.hasMachine() || label.isEmpty()) {
            return heading.machine();
        }
        // As in "Best order on machine 2".
        Matcher named = Pattern.compile("(?i)\\b(?:machine|m|order|sequence)[ _]?([0-9ab])(?![a-z0-9])")
                .matcher(label);
        return named.find() ? Heading.of("m" + named.group(1)).machine() : -1;
    }

    String text() {
        return (label + " " + String.join(" ", names.subList(0, Math.min(names.size(), 20)))).strip();
    }
}
