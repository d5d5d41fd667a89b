package lagshop.format;

import java.util.List;

/**
 * Something that a user may decide about how a file is read.
 *
 * @param name the spelling of the query parameter, the form field and, after two dashes, the command-line flag
 * @param values what stands for the value in a line of help, such as {@code rows|columns}
 */
public record Choice(String name, String values, String help) {
    static final Choice SHEET = new Choice("sheet", "NAME", "The sheet of an .xlsx file, by name or by number from 1.");
    static final Choice ENCODING =
            new Choice("encoding", "NAME", "The encoding of text that has no byte-order mark, such as windows-1251.");
    static final Choice SEPARATOR =
            new Choice("separator", "comma|semicolon|tab|bar|space", "What stands between the cells of a row.");
    static final Choice DECIMAL =
            new Choice("decimal", "point|comma", "The decimal mark. The other mark then groups thousands.");
    static final Choice ORIENTATION =
            new Choice("orientation", "rows|columns", "Whether each job is a row or a column.");
    static final Choice HEADER = new Choice("header", "yes|no", "Whether the table's first row names its columns.");
    static final Choice COLUMNS = new Choice(
            "columns",
            "ROLE,...",
            "What each column holds, in order. Instance: job, p1, p2, delay, skip. "
                    + "Schedule: job, start1, start2, end1, end2, machine, start, end, order1, order2, skip.");
    static final Choice MACHINES = new Choice(
            "machines", "I,J", "The two machines to keep of a longer flow shop, from 1. Default: the first and last.");
    static final Choice MAX_LAGS =
            new Choice("max-lags", "refuse|drop", "Whether a file with maximum lags is refused, or read without them.");

    static final Choice TOTALS =
            new Choice("totals", "skip|job", "Whether a last row named Total, Mean or the like is a summary or a job.");
    static final Choice JOB_NUMBERS = new Choice(
            "job-numbers",
            "position|name",
            "Whether job 2 in a schedule is the instance's second job, or the one named J2.");

    /** The values that are allowed; empty if the value is free text. */
    public List<String> allowed() {
        return values.contains("|") ? List.of(values.split("\\|", -1)) : List.of();
    }
}
