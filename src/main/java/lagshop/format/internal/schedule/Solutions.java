package lagshop.format.internal.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.text.Text;

/** Cuts a solver's log down to its last solution. */
final class Solutions {
    /** MiniZinc prints this after each solution. */
    private static final String SEPARATOR = "----------";

    private static final Pattern TITLE =
            Pattern.compile("(?im)^\\W{0,12}+((?:solution|iteration|generation) ?#?\\d++)");
    private static final Pattern STATUS = Pattern.compile("={10}|%.*|Finished in .*|");

    private static final Pattern WORD = Pattern.compile("[^\\s,;:=|\\[\\]]++");

    private final Deque<String> lastTwo = new ArrayDeque<>();
    private final StringBuilder open = new StringBuilder();
    private int count;
    private int firstLine;
    private int lastFirstLine;

    private Solutions() {}

    /** The text itself, unless separators or numbered titles divide it into solutions. The first thousand lines keep their numbers. */
    static Text last(Text text, JobMatcher jobs, ReadContext context) {
        boolean separated = Stream.of(text.head(), text.tail())
                .anyMatch(part -> part.contains(SEPARATOR) && part.lines().anyMatch(Solutions::isSeparator));
        if (!separated
                && TITLE.matcher(text.head())
                                .results()
                                .filter(title -> !jobs.isJob(title.group(1)))
                                .limit(2)
                                .count()
                        < 2) {
            return text;
        }
        Solutions found = new Solutions();
        text.forEachLine(context, (line, number) -> {
            if (separated ? isSeparator(line) : TITLE.matcher(line).lookingAt()) {
                found.close();
            }
            if (!isSeparator(line)
                    && !STATUS.matcher(line.strip()).matches()
                    && (separated
                            || !found.open.isEmpty()
                            || TITLE.matcher(line).lookingAt())) {
                found.firstLine = found.open.isEmpty() ? number : found.firstLine;
                found.open.append(line).append('\n');
            }
        });
        boolean closed = found.open.isEmpty();
        found.close();
        if (found.count == 0
                || !(separated
                        ? (found.count == 1 ? closed : found.areAlike())
                        : found.holdsMoreThanATitle(jobs.instance.size()))) {
            return text;
        }
        context.lastOf(found.count);
        return Text.of("\n".repeat(found.lastFirstLine > 1000 ? 0 : found.lastFirstLine - 1) + found.lastTwo.getLast());
    }

    private static boolean isSeparator(String line) {
        return line.strip().equals(SEPARATOR);
    }

    private void close() {
        if (!open.isEmpty()) {
            lastTwo.add(open.toString());
            if (++count > 2) {
                lastTwo.remove();
            }
            lastFirstLine = firstLine;
            open.setLength(0);
        }
    }

    /** Ten dashes may also be a rule under a header, or between two machines' lines. Solutions end in lines of one form. */
    private boolean areAlike() {
        String earlier = lastTwo.getFirst();
        String last = lastTwo.getLast();
        long compared = Math.min(last.lines().count(), CellGrid.SAMPLE);
        return earlier.lines().count() >= last.lines().count()
                && endingForms(earlier, compared).equals(endingForms(last, compared));
    }

    private static List<String> endingForms(String block, long lines) {
        return block.lines()
                .skip(block.lines().count() - lines)
                .map(Solutions::form)
                .toList();
    }

    /** A log of makespans alone may follow the answer. */
    private boolean holdsMoreThanATitle(int jobs) {
        return lastTwo.getLast()
                        .chars()
                        .filter(c -> " \t\n,;->".indexOf(c) >= 0)
                        .count()
                >= jobs + 2L;
    }

    /** A label that names a machine, or else the line's count of words. */
    private static String form(String line) {
        String label = line.split("[:=]", 2)[0].strip();
        int machine = label.length() <= OrderLine.LONGEST_LABEL ? new OrderLine(label, List.of()).machine() : -1;
        return machine >= 0
                ? "machine " + machine
                : Long.toString(WORD.matcher(line).results().count());
    }
}
