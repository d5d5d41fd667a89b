package lagshop.format.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;

/** Tells a text's separator: the one that leaves the most numbers and known column names. */
public final class Separators {
    private static final int LINES = 32;
    private static final int LONGEST_LINE = 600;

    private Separators() {}

    /** For a table of times. */
    public static Separator ofTimes(String head) {
        Optional<Separator> byHeader = lines(head).findFirst().flatMap(Separators::ofHeader);
        if (byHeader.isPresent()) {
            return byHeader.get();
        }
        List<String> lines = lines(head)
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .limit(LINES)
                .toList();
        Separator mark = best(separator -> sense(separator, lines));
        if (sense(mark, lines) == 0 && sense(Separator.SPACE, lines) == 0) {
            return ofAnything(head);
        } else if (explains(mark, lines)) {
            boolean linedUp = mark == Separator.TAB && !isEven(mark, lines) && isEven(Separator.GAP, lines);
            return linedUp && lines.stream().anyMatch(line -> line.contains("\t\t")) ? Separator.GAP : mark;
        } else if (sense(mark, lines) > sense(Separator.SPACE, lines)) {
            return mark;
        }
        boolean gaps = isEven(Separator.GAP, lines)
                && explains(Separator.GAP, lines)
                && (!isEven(Separator.SPACE, lines) || lines.stream().allMatch(Separators::hasSpacedName));
        return gaps ? Separator.GAP : Separator.SPACE;
    }

    /** For a table of any text, where a space never separates. */
    public static Separator ofAnything(String head) {
        List<String> lines = lines(head).limit(LINES).toList();
        ToLongFunction<Separator> splitLines = separator ->
                lines.stream().filter(line -> separator.split(line).size() > 1).count();
        Separator best = best(splitLines);
        return splitLines.applyAsLong(best) == 0 ? Separator.COMMA : best;
    }

    private static Stream<String> lines(String head) {
        return head.lines()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .filter(line -> !line.isBlank()
                        && !(Remarks.hasMarker(line.strip()) && line.strip().indexOf(' ') == 1));
    }

    /** The separator of a line that has only known column names. */
    public static Optional<Separator> ofHeader(String line) {
        return Stream.of(Separator.COMMA, Separator.SEMICOLON)
                .filter(separator -> {
                    List<String> cells = separator.split(line);
                    return cells.size() > 1
                            && cells.stream().allMatch(cell -> Heading.of(cell).isKnown());
                })
                .findFirst();
    }

    private static Separator best(ToLongFunction<Separator> score) {
        Separator best = Separator.TAB;
        long most = -1;
        for (Separator separator : Separator.MARKS) {
            long scored = score.applyAsLong(separator);
            if (scored > most) {
                most = scored;
                best = separator;
            }
        }
        return best;
    }

    private static long sense(Separator separator, List<String> lines) {
        return lines.stream()
                .map(separator::split)
                .filter(cells -> cells.size() > 1)
                .flatMap(List::stream)
                .filter(cell -> isNumber(cell) || Heading.of(cell).isKnown())
                .count();
    }

    /** Whether most lines with numbers in them come apart into numbers and text, with no run of numbers left over. */
    private static boolean explains(Separator separator, List<String> lines) {
        int balance = 0;
        for (String line : lines) {
            List<String> cells = separator.split(line);
            if (cells.stream().anyMatch(Separators::isRunOfNumbers)) {
                balance--;
            } else if (numbers(cells) > 1
                    || (numbers(cells) == 1 && cells.size() > 1 && separator != Separator.COMMA)) {
                balance++;
            } else if (numbers(Separator.SPACE.split(line)) > 1) {
                balance--;
            }
        }
        return balance > 0;
    }

    private static boolean isRunOfNumbers(String cell) {
        List<String> parts = Separator.SPACE.split(cell);
        return parts.size() > 1 && numbers(parts) == parts.size() && !isNumber(cell);
    }

    private static boolean hasSpacedName(String line) {
        String first = Separator.GAP.split(line).get(0);
        return first.contains(" ") || !isNumber(first);
    }

    /** Whether all lines with several numbers have as many cells. */
    private static boolean isEven(Separator separator, List<String> lines) {
        return lines.stream()
                        .filter(line -> numbers(Separator.SPACE.split(line)) > 1 && numbers(separator.split(line)) > 0)
                        .map(line -> separator.split(line).size())
                        .distinct()
                        .count()
                == 1;
    }

    private static long numbers(List<String> cells) {
        return cells.stream().filter(Separators::isNumber).count();
    }

    private static boolean isNumber(String cell) {
        return Numerals.isNumber(Separator.unquoted(cell));
    }
}
