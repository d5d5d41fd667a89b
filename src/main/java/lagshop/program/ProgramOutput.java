package lagshop.program;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.model.Answer;

/** Finds the answer that counts in what a program printed. */
final class ProgramOutput {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,\\[\\]]+");
    private static final Pattern NUMBERS = Pattern.compile("[-\\s,\\[\\]]*+[0-9][-0-9\\s,\\[\\]]*+");

    private ProgramOutput() {}

    /**
     * The last two lines that belong together and have a number for each job. Other lines are passed over. If the
     * program ended by itself with no such pair, its last two lines of numbers, so that the judge can say what they lack.
     *
     * @param stopped whether it was stopped, perhaps in the middle of a number
     */
    static Optional<Answer.JobOrders> lastAnswer(String output, int jobs, boolean stopped) {
        List<String> whole = List.of();
        List<String> lastTwo = List.of("", "");
        String first = "";
        for (Iterator<String> lines = output.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (!NUMBERS.matcher(line).matches()) {
                continue;
            }
            lastTwo = List.of(lastTwo.get(1), line);
            boolean mayBeCut = stopped && !lines.hasNext() && !output.endsWith("\n");
            // A number that is cut short repeats another job's.
            if ((mayBeCut ? numbers(line).distinct() : numbers(line)).count() != jobs) {
                first = "";
            } else if (first.isEmpty()) {
                first = line;
            } else {
                whole = List.of(first, line);
                first = "";
            }
        }
        List<String> pair = whole.isEmpty() && !stopped ? lastTwo : whole;
        return pair.isEmpty() || pair.get(0).isEmpty()
                ? Optional.empty()
                : Optional.of(new Answer.JobOrders(order(pair.get(0), jobs), order(pair.get(1), jobs)));
    }

    /** One number too many is enough for the judge. */
    private static List<String> order(String line, int jobs) {
        return numbers(line).limit(jobs + 1L).toList();
    }

    private static Stream<String> numbers(String line) {
        return SEPARATORS
                .splitAsStream(line)
                .filter(number -> !number.isEmpty())
                .map(number -> number.length() > 20 ? number.substring(0, 20) + "…" : number);
    }
}
