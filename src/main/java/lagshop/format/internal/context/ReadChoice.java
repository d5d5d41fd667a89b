package lagshop.format.internal.context;

import java.util.List;
import java.util.Locale;
import lagshop.model.BadInputException;

/** Everything that a user may decide about how a file is read, in the order in which help and forms list it. */
public enum ReadChoice {
    SHEET("sheet", "NAME", "The sheet of an .xlsx file, by name or by number from 1."),
    ENCODING("encoding", "NAME", "The encoding of text that has no byte-order mark, such as windows-1251."),
    SEPARATOR("separator", "comma|semicolon|tab|bar|space", "What stands between the cells of a row."),
    DECIMAL("decimal", "point|comma", "The decimal mark. The other mark then groups thousands."),
    ORIENTATION("orientation", "rows|columns", "Whether each job is a row or a column."),
    HEADER("header", "yes|no", "Whether the table's first row names its columns."),
    COLUMNS(
            "columns",
            "ROLE,...",
            "What each column holds, in order. Instance: job, p1, p2, delay, skip. "
                    + "Schedule: job, start1, start2, end1, end2, machine, start, end, order1, order2, position, skip."),
    MACHINES("machines", "I,J", "The two machines to keep of a longer flow shop, from 1. Default: the first and last."),
    MAX_LAGS("max-lags", "refuse|drop", "Whether a file with maximum lags is refused, or read without them."),

    TOTALS("totals", "skip|job", "Whether a last row named Total, Mean or the like is a summary or a job."),
    JOB_NUMBERS(
            "job-numbers",
            "position|name",
            "Whether job 2 in a schedule is the instance's second job, or the one named J2."),
    LISTS(
            "lists",
            "orders|starts|first|last",
            "Whether a schedule's lists are the two machines' orders or start times, or which one of them is the order.");

    /** The spelling that query parameters, form fields and flags share. */
    public final String id;

    /** What stands for the value in a line of help. Bars separate the allowed values, unless it is free text. */
    public final String syntax;

    public final String help;

    ReadChoice(String id, String syntax, String help) {
        this.id = id;
        this.syntax = syntax;
        this.help = help;
    }

    /** Empty if the value is free text. */
    public static List<String> allowedBy(String syntax) {
        return syntax.contains("|") ? List.of(syntax.split("\\|", -1)) : List.of();
    }

    public List<String> allowed() {
        return allowedBy(syntax);
    }

    public String checked(String value) {
        List<String> allowed = allowed();
        if (allowed.isEmpty()) {
            return value;
        }
        String lowerCase = value.toLowerCase(Locale.ROOT);
        if (!allowed.contains(lowerCase)) {
            throw new BadInputException(
                    "The option " + id + " is " + Words.quoted(value) + ". Expected " + Words.either(allowed) + ".");
        }
        return lowerCase;
    }
}
