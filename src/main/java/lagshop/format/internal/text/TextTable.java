package lagshop.format.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;

/** Splits text into cells. */
public final class TextTable {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t]*(?=[\\r\\n])");
    private static final Pattern MARKDOWN_ROW = Pattern.compile("(?m)^ {0,8}\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|`)(.+)\\1");

    private TextTable() {}

    /** The sniffer is asked only if neither the user nor a sep= line names the separator. */
    public static CellGrid read(Text text, Function<String, Separator> sniffer, ReadContext context) {
        Matcher declaration = DECLARATION.matcher(text.head());
        boolean declared = declaration.lookingAt();
        try (Reader reader = text.reader()) {
            if (declared && reader.skip(declaration.end()) != declaration.end()) {
                throw new IOException("The text is shorter than its head");
            }
            if (declared
                    && !context.options.has(ReadChoice.SEPARATOR)
                    && !declaration.group(1).equals(" ")) {
                char mark = declaration.group(1).charAt(0);
                CellSource origin = Separator.MARKS.stream()
                        .filter(known -> known.mark == mark)
                        .map(known -> known.origin)
                        .findFirst()
                        .orElse(CellSource.COLUMNS);
                return CellGrid.of(CsvInput.read(reader, mark, text.hasPaddedQuotes(), new Cells(origin, context)));
            }
            Separator separator = context.options
                    .get(ReadChoice.SEPARATOR)
                    .map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)))
                    .orElseGet(() -> sniffer.apply(text.head()));
            return CellGrid.of(split(text, reader, !declared, separator, new Cells(separator.origin, context)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reader has the whole text, or all but a sep= line. */
    private static Cells split(Text text, Reader reader, boolean whole, Separator separator, Cells cells)
            throws IOException {
        boolean markdown =
                separator == Separator.BAR && MARKDOWN_ROW.matcher(text.head()).find();
        if (!markdown && separator.origin != CellSource.SPACES) {
            if (!whole) {
                return CsvInput.read(reader, separator.mark, text.hasPaddedQuotes(), cells);
            }
            Optional<Text> rest = text.afterPlainLines(separator.mark, cells);
            return rest.isEmpty()
                    ? cells
                    : CsvInput.read(rest.get().reader(), separator.mark, text.hasPaddedQuotes(), cells);
        }
        Lines.forEach(reader, cells.context, (line, number) -> {
            if (markdown) {
                splitMarkdown(line.strip(), cells);
            } else {
                SpacedLine.split(line, separator, cells);
            }
            cells.endRow(number);
        });
        return cells;
    }

    private static void splitMarkdown(String line, Cells cells) {
        if (line.chars().allMatch(c -> "|-:+= ".indexOf(c) >= 0)) {
            return;
        }
        int start = line.startsWith("|") ? 1 : 0;
        for (int at = start; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == '|' && line.charAt(at - 1) != '\\')) {
                String cell = line.substring(start, at).strip().replace("\\|", "|");
                boolean emphasized = (cell.startsWith("**") || cell.startsWith("`"))
                        && EMPHASIS.matcher(cell).matches();
                cells.add(emphasized ? EMPHASIS.matcher(cell).replaceFirst("$2") : cell, Cells.Type.PLAIN);
                start = at + 1;
            }
        }
    }
}
