package lagshop.format.internal.json;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.text.Separator;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.Text;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** Text that gives values to keys, as in "a = 10", "delays: 4, 19, 8" and MiniZinc data. */
public final class Assignments {
    private static final Pattern KEY =
            Pattern.compile("(?:^|(?<=[,;\\s]))(_?\\p{L}[\\p{L}\\d_]{0,30}+(?: \\d{1,2}+| lags?+)?+)[ \\t]{0,20}+[=:]");
    private static final Pattern NUMBERS_FOLLOW = Pattern.compile("\\s*+(?:[\\w.]{1,20}+\\()?[\\[({]?\\s*+[-+.\\d]");
    private static final Pattern COMMENT = Pattern.compile("(?<=[;,\\[\\])\\d])\\h{1,80}+(?:[#%]|//).*+");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");
    private static final Pattern LOOSE_BREAK = Pattern.compile("\\d[,;]?+[ \\t]++\\d|\\d[;\\n]\\d");
    private static final Pattern ANY_BREAK = Pattern.compile("[^\\s,;\\[\\](){}]++");
    private static final Pattern BETWEEN_DECIMALS =
            Pattern.compile("[^\\s,;\\[\\](){}]++(?:,\\d[^\\s;\\[\\](){}]*?(?=,?(?:[\\s;\\])}]|$)))?");
    private static final int MAX_KEYS = 200;

    private final Map<String, StringBuilder> values = new LinkedHashMap<>();
    private final StringBuilder title = new StringBuilder();
    private final boolean lastCounts;
    private StringBuilder open = title;
    private int brackets;
    private int rounds = 1;

    private Assignments(boolean lastCounts) {
        this.lastCounts = lastCounts;
    }

    /** Whether the text starts to assign numbers to two keys of this kind, or a list, which may be long, to one. */
    public static boolean areIn(Text text, Heading.Kind kind) {
        return weigh(
                        text,
                        (key, rest) -> Heading.of(key).kind() != kind
                                ? 0
                                : Literals.isNested(rest)
                                        ? 2
                                        : !NUMBERS_FOLLOW
                                                        .matcher(rest.lines()
                                                                .findFirst()
                                                                .orElse(""))
                                                        .lookingAt()
                                                ? 0
                                                : rest.startsWith(" [") ? 2 : 1)
                > 1;
    }

    /** Whether the text starts to assign more than a flat list to any key. */
    public static boolean holdMatrix(Text text) {
        return weigh(text, (key, rest) -> Literals.isNested(rest) ? 1 : 0) > 0;
    }

    /** Adds up the weights of the first keys, each given with the start of what follows it. */
    private static int weigh(Text text, ToIntBiFunction<String, String> weight) {
        String head = text.head();
        if (head.indexOf('=') < 0 && head.indexOf(':') < 0) {
            return 0;
        }
        int sum = 0;
        int start = 0;
        for (String line : head.lines()
                .filter(line -> !Remarks.hasMarker(line.strip()))
                .limit(CellGrid.SAMPLE)
                .toList()) {
            if (Separators.ofHeader(line).isPresent()) {
                break;
            }
            start = head.indexOf(line, start);
            for (Matcher key = KEY.matcher(line); key.find(); ) {
                int value = start + key.end();
                sum += weight.applyAsInt(
                        key.group(1), head.substring(value, Math.min(head.length(), value + CellGrid.SAMPLE)));
            }
        }
        return sum;
    }

    /** Where the last counts, a key that comes again starts another solution. Otherwise it is refused. */
    public static Node.Fields read(Text text, boolean lastCounts, ReadContext context) {
        Assignments file = new Assignments(lastCounts);
        text.forEachLine(context, (line, number) -> {
            if (!Remarks.hasMarker(line.strip()) && !Remarks.isRule(line)) {
                file.addLine(COMMENT.matcher(line).replaceFirst(""), number);
            }
        });
        return file.fields(context);
    }

    private Node.Fields fields(ReadContext context) {
        context.lastOf(rounds);
        if (!title.toString().isBlank()) {
            context.note("Skipped before the first key: "
                    + Words.quoted(title.toString().strip()) + ".");
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        // In "1,5; 2,5" the commas are decimal marks, since something else separates.
        boolean decimalCommas = context.options.is(ReadChoice.DECIMAL, "comma")
                || values.values().stream()
                        .anyMatch(value -> !Literals.isNested(value.toString())
                                && COMMA_IN_NUMBER.matcher(value).find()
                                && LOOSE_BREAK.matcher(value).find());
        values.forEach(
                (key, value) -> fields.put(key, node(key, value.toString().strip(), decimalCommas, context)));
        return new Node.Fields(fields);
    }

    /** A key's values run up to the next key, over any number of lines. */
    private void addLine(String line, int number) {
        int start = 0;
        int lastSign = Math.max(line.lastIndexOf('='), line.lastIndexOf(':'));
        for (Matcher key = KEY.matcher(line).region(0, lastSign + 1); key.find(); ) {
            append(line.substring(start, key.start()));
            start = brackets > 0 ? key.start() : key.end();
            if (brackets > 0) {
                continue;
            }
            if (lastCounts
                    && values.containsKey(key.group(1))
                    && values.keySet().stream()
                                    .filter(name -> Heading.of(name).hasMachine())
                                    .count()
                            > 1) {
                values.clear();
                rounds++;
            }
            open = new StringBuilder();
            brackets = 0;
            if (values.put(key.group(1), open) != null || values.size() > MAX_KEYS) {
                throw new BadInputException("Line " + number + ": " + Words.quoted(key.group(1))
                        + " is given twice, or is past the limit of " + MAX_KEYS + " keys.");
            }
        }
        append(line.substring(start) + (line.endsWith(",") ? "" : "\n"));
    }

    private void append(String text) {
        open.append(text);
        if (!values.isEmpty()) {
            brackets += text.chars()
                    .map(c -> "[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0)
                    .sum();
        }
    }

    private static Node node(String key, String text, boolean decimalCommas, ReadContext context) {
        if (key.equalsIgnoreCase("name")) {
            return new Node.Value(Separator.unquoted(text.replaceFirst(";$", "")), Cells.Type.LITERAL);
        }

        if (Literals.isNested(text)
                || text.startsWith("['")
                || (Literals.opens(text) && Character.isLetter(text.charAt(0)))) {
            return Literals.read(Text.of(text), context)
                    .orElseThrow(() -> new BadInputException("The value of " + Words.quoted(key)
                            + " is no list or matrix of Python, NumPy or MiniZinc within the limit of 4 MB and "
                            + Counts.grouped(Literals.MAX_TOKENS)
                            + " values and brackets. Give plain values in brackets, or save the table as CSV."));
        }
        Cells cells = new Cells(CellSource.LISTS, context);
        for (Matcher value = (decimalCommas ? BETWEEN_DECIMALS : ANY_BREAK).matcher(text); value.find(); ) {
            cells.add(Separator.unquoted(value.group()), Cells.Type.PLAIN);
        }
        cells.endRow(1);
        Node.Values values = new Node.Values(CellGrid.of(cells));
        return values.size() == 1 ? values.get(0) : values;
    }
}
