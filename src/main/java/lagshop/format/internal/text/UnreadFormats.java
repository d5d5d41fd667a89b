package lagshop.format.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.format.internal.table.Numerals;
import lagshop.model.BadInputException;

/** Text formats that are known and not read. Each is refused by its name, before it can be taken for a table. */
public final class UnreadFormats {
    private static final String JOBS = " Save the jobs as CSV with the header job,p1,p2,delay.";
    private static final String STARTS =
            " Print the start times as CSV with the header job,start1,start2, or each machine's order on a line.";

    /** The pattern is compiled only for a text that holds the sign, so that a plain table costs nothing. */
    private record Format(String sign, String pattern, String refusal) {}

    private static final List<Format> FORMATS = List.of(
            new Format(":=", "^\\h*+(?:param|set)\\b[^;=]{0,200}:=", "This is AMPL, GMPL or Pyomo data." + JOBS),
            new Format(
                    ":=",
                    "^\\w++ \\[\\*[,*]*+\\].{0,9}$|^:\\h.{0,200}:=\\h*+$",
                    "This is the output of AMPL's display." + STARTS),
            new Format("----", "^----\\h++\\d++ (?:VARIABLE|PARAMETER) ", "This is a GAMS listing." + STARTS),
            new Format(
                    "constraint",
                    "^\\h*+constraint\\b.{0,300}[(;]",
                    "This is a MiniZinc model. Send its data (.dzn) as the instance, or what it prints as the schedule."),
            new Format(
                    "\"type\"",
                    "^\\{\"type\": ?\"(?:solution|statistics|status)\"",
                    "This is MiniZinc's --json-stream. Run it without that flag, and send what it prints."),
            new Format(
                    "=====",
                    "^=====(?:UNSAT\\w*+|UNKNOWN|UNBOUNDED|ERROR)=====",
                    "This is MiniZinc's report that it found no solution. Send the output of a run that found one."),
            new Format(
                    "SolutionInfo",
                    "\"SolutionInfo\"\\h*+:",
                    "This is Gurobi's JSON solution. Write a .sol file instead."),
            new Format(
                    "ubject",
                    "(?i)^subject to\\h*+$",
                    "This is a model in the LP format, not its data or its solution." + STARTS),
            new Format(
                    "ROWS",
                    "^ROWS\\h*+\\R\\h++[NLGE]\\h",
                    "This is a model in the MPS format, not its data or its solution." + STARTS),
            new Format(
                    "objective value",
                    "^(?:Optimal|Stopped on \\w++) - objective value|^objective value:.*+\\R.*\\(obj:",
                    "This is a solution file of CBC or SCIP, which leaves out the values that are 0." + STARTS),
            new Format(
                    "- ",
                    "^(?:jobs|schedule):\\h*+\\R\\h*+- \\w++:|\\A(?:---\\R)?- (?:job|name|id|p1|delay): ",
                    "This is YAML. Save it as JSON or CSV."),
            new Format(
                    "...",
                    "^\\.\\.++\\h++\\.\\.\\.|[\\d\\]],?\\s++\\.\\.\\.,?\\s++[\\d\\[][\\d\\s,.\\[]{0,200}+\\]|\\h\\.\\.\\.\\h[^\\[]{0,9000}+\\[\\d++ rows x ",
                    "pandas or NumPy has cut this print short with \"...\". Save all of it with to_csv or savetxt."));

    private UnreadFormats() {}

    static void refuseMarkup(String start) {
        String opening = start.stripLeading().toLowerCase(Locale.ROOT);
        if (Stream.of("<?xml", "<!doctype", "<html", "<table", "<cplexsolution").anyMatch(opening::startsWith)) {
            throw new BadInputException(
                    opening.contains("<cplexsolution")
                            ? "This is a CPLEX solution file." + STARTS
                            : "This is a web page or XML. Open it in a spreadsheet and save it as .xlsx or CSV.");
        }
    }

    /** For a text that should hold an instance or a schedule. */
    public static void refuse(Text text) {
        String head = text.head();
        for (Format format : FORMATS) {
            if (head.contains(format.sign())
                    && Pattern.compile(format.pattern(), Pattern.MULTILINE)
                            .matcher(head)
                            .find()) {
                throw new BadInputException(format.refusal());
            }
        }
        if (!head.isEmpty() && Character.isDigit(head.charAt(0)) && isFlexibleJobShop(head)) {
            throw new BadInputException(
                    "This is a flexible job shop (.fjs), where an operation has a choice of machines." + JOBS);
        }
    }

    /** Under "n m", each job counts its operations, and each operation its (machine, time) pairs. */
    private static boolean isFlexibleJobShop(String head) {
        List<long[]> rows = head.lines()
                .filter(line -> !line.isBlank())
                .limit(6)
                .map(line -> Separator.SPACE.split(line).stream()
                        .mapToLong(Numerals::whole)
                        .toArray())
                .toList();
        long[] size = rows.get(0);
        return rows.size() > 2
                && size.length >= 2
                && size.length <= 3
                && rows.stream().skip(1).allMatch(row -> {
                    long at = 1;
                    long operations = 0;
                    for (;
                            at + 1 < row.length
                                    && row[(int) at] > 0
                                    && row[(int) at] <= size[1]
                                    && row[(int) at + 1] <= size[1];
                            operations++) {
                        at += 1 + 2 * row[(int) at];
                    }
                    return at == row.length
                            && operations > 1
                            && operations == row[0]
                            && row.length != size[0]
                            && row.length != size[1];
                });
    }
}
