package lagshop.format.internal.text;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Numerals;

/** The cells of a line that spaces separate. "Machine 1" and "time lag" stay one cell, and a remark at its end is dropped. */
final class SpacedLine implements Consumer<String> {
    private static final Pattern ONE_HEADING = Pattern.compile(
            "(?i)(?:machine|workstation) (?:\\d{1,2}|[a-h]):?|(?:m|machine )[12] (?:in|out)|(?:time|min|max|minimum|maximum)\\.? (?:lag|delay)s?|transport time|\\S+ [(\\[]\\p{L}+[)\\]]");

    private final Cells cells;
    private String waiting = "";
    private boolean inRemark;

    private SpacedLine(Cells cells) {
        this.cells = cells;
    }

    static void split(String line, Separator separator, Cells cells) {
        SpacedLine words = new SpacedLine(cells);
        separator.split(line, words);
        words.flush();
    }

    @Override
    public void accept(String word) {
        inRemark |= (word.equals("#") || word.equals("//")) && Numerals.isNumber(waiting);
        if (inRemark) {
            return;
        }
        if (!waiting.isEmpty() && Character.isLetter(waiting.charAt(0)) && joins(word)) {
            waiting += " " + word;
        } else {
            flush();
            waiting = word;
        }
    }

    private boolean joins(String word) {
        boolean possible = waiting.equalsIgnoreCase("machine")
                || waiting.equalsIgnoreCase("workstation")
                || Numerals.whole(word) < 0;
        return possible
                && waiting.length() + word.length() < 40
                && ONE_HEADING.matcher(waiting + " " + word).matches();
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            cells.add(Separator.unquoted(waiting), waiting.startsWith("\"") ? Cells.Type.LITERAL : Cells.Type.PLAIN);
        }
    }
}
