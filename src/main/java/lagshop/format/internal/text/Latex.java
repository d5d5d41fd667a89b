package lagshop.format.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells LaTeX's tables as Markdown's. The rest of the document is dropped, and the rows keep their line numbers. */
public final class Latex {
    private static final int WIDEST_SPAN = 16;
    private static final String GROUP = "\\{(?:[^{}]++|\\{[^{}]*+\\}){0,60}+\\}";

    /** Compiled only for a text with a backslash. */
    private static final class Patterns {
        static final Pattern BEGIN = Pattern.compile(
                "\\\\begin\\{(?:tabular[x*y]?|longtable|array|tblr)\\}(?:\\[\\w*+\\]|" + GROUP + "){0,3}+");
        static final Pattern ROW = Pattern.compile("(?m)&[^&\\n]*\\\\\\\\\\h*+(?:\\\\hline\\h*+)?$");
        static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*+");
        static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[\\w.-]*+\\])?|\\\\tabularnewline");
        static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");
        static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\{(\\d{1,2})\\}" + GROUP);
        static final Pattern LAYOUT = Pattern.compile(
                "\\\\(?:c(?:line|midrule)(?:\\(\\w*+\\))?|rowcolor|cellcolor|textcolor|color|caption|label|hspace|multirow(?:\\[\\w\\])?"
                        + GROUP + ")" + GROUP);
        static final Pattern MARKUP = Pattern.compile("\\\\([&%_#$])|\\\\[a-zA-Z]++\\*?|\\\\[,;!()]|[{}$^_]");
    }

    private Latex() {}

    /** Any other text is returned as it is. */
    public static Text asMarkdown(Text text) {
        String head = text.head();
        boolean latex = head.indexOf('\\') >= 0
                && (Patterns.BEGIN.matcher(head).find()
                        || Patterns.ROW.matcher(head).results().limit(2).count() == 2);
        return latex
                ? text.whole()
                        .map(whole ->
                                Text.of(tables(Patterns.COMMENT.matcher(whole).replaceAll(""))))
                        .orElse(text)
                : text;
    }

    private static String tables(String source) {
        StringBuilder out = new StringBuilder();
        Matcher begin = Patterns.BEGIN.matcher(source);
        int end = 0;
        while (begin.find(end)) {
            out.append(lineBreaks(source.substring(end, begin.end())));
            end = source.indexOf("\\end{", begin.end());
            end = end < 0 ? source.length() : end;
            addRows(source.substring(begin.end(), end), out);
        }
        if (end == 0) {
            addRows(source, out);
        }
        return out.toString();
    }

    private static void addRows(String table, StringBuilder out) {
        Patterns.ROW_END.splitAsStream(table).forEach(row -> {
            String breaks = lineBreaks(row);
            out.append(breaks.isEmpty() ? "\n" : breaks).append('|');
            Patterns.CELL_END
                    .splitAsStream(Patterns.LAYOUT.matcher(row).replaceAll(""))
                    .forEach(cell -> {
                        Matcher span = Patterns.SPAN.matcher(cell);
                        int columns = span.find() ? Math.min(Integer.parseInt(span.group(1)), WIDEST_SPAN) : 1;
                        String plain = Patterns.MARKUP
                                .matcher(span.replaceAll("")
                                        .replace("\\ell", "l")
                                        .replace("\\pi", "π"))
                                .replaceAll("$1");
                        out.append(plain.replaceAll("[\\s~]+", " ").replace("|", "\\|"))
                                .append(" |".repeat(columns));
                    });
        });
    }

    private static String lineBreaks(String text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }
}
