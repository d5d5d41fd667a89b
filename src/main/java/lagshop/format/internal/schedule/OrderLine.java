package lagshop.format.internal.schedule;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Vocabulary;

/**
 * A list of names that may be a machine's order.
 *
 * @param label the text before it, such as "Machine 1"; may be empty
 */
record OrderLine(String label, List<String> names) {
    static final int LONGEST_LABEL = 60;

    private static final Pattern MACHINE = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d])(?:machine|m|mach|stage|station|(?:order|sequence|seq)(?! )|maschine|m[aá]quina|macchina|maszyna|машина|станок|机器|機械)[ _#]{0,2}([0-9ab])(?![\\p{L}\\d])|(first|second) machine|^([0-2])$");
    private static final Pattern ORDER = Pattern.compile("(?i)(?<!\\p{L})(?:order|sequence|permutation)(?!\\p{L})");

    /** As the file counts, which may be from 0; -1 if the label names no machine, or something else of one. */
    int machine() {
        if (label.isEmpty() || meansOtherThanJobs()) {
            return -1;
        }
        Heading heading = Heading.of(label);
        if (heading.hasMachine()) {
            return heading.machine();
        }
        // As in "Best order on machine 2".
        Matcher named = MACHINE.matcher(label);
        return named.find()
                ? Heading.of("machine "
                                + IntStream.rangeClosed(1, 3)
                                        .mapToObj(named::group)
                                        .filter(Objects::nonNull)
                                        .findFirst()
                                        .orElseThrow()
                                        .toLowerCase(Locale.ROOT)
                                        .replace("first", "1")
                                        .replace("second", "2"))
                        .machine()
                : -1;
    }

    /** As "Positions" and "Idle time on machine 1" do. */
    boolean meansOtherThanJobs() {
        Heading heading = Heading.of(label);
        return heading.kind() == Heading.Kind.START
                || heading.kind() == Heading.Kind.END
                || (Vocabulary.namesQuantity(label) && !namesOrder());
    }

    boolean namesOrder() {
        return Heading.of(label).kind() == Heading.Kind.ORDER
                || ORDER.matcher(label).find();
    }

    boolean isBare() {
        return label.isEmpty();
    }

    String text() {
        return (label + " " + String.join(" ", names.subList(0, Math.min(names.size(), 20)))).strip();
    }
}
