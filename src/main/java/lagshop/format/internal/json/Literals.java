package lagshop.format.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.text.Text;
import lagshop.model.BadInputException;

/** Respells as JSON the bracketed values of Python, NumPy, MiniZinc, OPL and MATLAB. */
public final class Literals {
    private static final String CALL = "[\\w.]{1,20}+\\(";
    private static final Pattern OPENING = Pattern.compile("\\s*+(?:" + CALL + "|[\\[({])");

    /** More than a flat list: brackets in brackets, rows, an index before each value, or a shape. */
    static final Pattern NESTED =
            Pattern.compile("\\s*+(?:array[12]d\\(|(?:" + CALL + ")?+(?:[\\[({]\\s*+(?:#.*+\\s*+)?+(?:(?:" + CALL
                    + ")?+[\\[({<|]|(?<!\\()['\"]?\\w++['\"]?:\\s)|\\[[\\d.]++(?:,? ++[\\d.]++){1,999}+;))");

    private static final Pattern TOKEN = Pattern.compile("(?:[#%]|//).*+|dtype=[\\w.'<]++|(\"[^\"\\n]*+\"|'[^'\\n]*+'|"
            + CALL + "|[^\\s,;:|\\[\\](){}<>]++|[^\\s,])");
    private static final Pattern NUMBER = Pattern.compile("(-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)\\.?");
    private static final Pattern PAIR = Pattern.compile("\\[(\\d{1,3}),([-+.\\deE]++)\\]");
    private static final int MAX_DEPTH = 8;

    /** Each value costs an object until its list ends. */
    static final int MAX_TOKENS = 600_000;

    private final Matcher tokens;
    private int count;
    private String token = "";
    private boolean malformed;

    private Literals(String text) {
        tokens = TOKEN.matcher(text);
        advance();
    }

    static boolean opens(String text) {
        return OPENING.matcher(text).lookingAt();
    }

    public static boolean isNested(String text) {
        return NESTED.matcher(text).lookingAt();
    }

    /** Empty unless the whole text is one or more bracketed values. */
    public static Optional<Node> read(Text text, ReadContext context) {
        if (text.head().isEmpty() || !opens(text.head())) {
            return Optional.empty();
        }
        return text.whole()
                .flatMap(whole -> new Literals(whole).all())
                .map(json -> JsonInput.read(Text.of(json), context));
    }

    private Optional<String> all() {
        StringBuilder json = new StringBuilder();
        while (!token.isEmpty() && !malformed) {
            malformed |= !opens(token);
            json.append(value(0, false)).append('\n');
            skip(";");
        }
        return malformed ? Optional.empty() : Optional.of(json.toString());
    }

    /** The token that was next. */
    private String advance() {
        malformed |= ++count > MAX_TOKENS;
        String taken = token;
        token = "";
        while (token.isEmpty() && tokens.find()) {
            token = Objects.requireNonNullElse(tokens.group(1), "");
        }
        if (token.isEmpty()) {
            tokens.region(tokens.regionEnd(), tokens.regionEnd());
        }
        return taken;
    }

    private boolean skip(String expected) {
        return token.equals(expected) && !advance().isEmpty();
    }

    private String value(int depth, boolean inList) {
        String first = advance();
        malformed |= first.isEmpty() || depth > MAX_DEPTH || "])}>:;|".contains(first);
        if (malformed) {
            return "";
        }
        int bracket = first.length() == 1 ? "[({<".indexOf(first) : -1;
        if (bracket >= 0) {
            return list("])}>".substring(bracket, bracket + 1), depth, inList);
        } else if (first.endsWith("(")) {
            return call(first, depth);
        }
        Matcher number = NUMBER.matcher(first);
        return number.matches() ? number.group(1) : quoted(first);
    }

    private static String quoted(String text) {
        boolean inQuotes =
                text.length() > 1 && "'\"".indexOf(text.charAt(0)) >= 0 && text.endsWith(text.substring(0, 1));
        return '"'
                + new String(JsonStringEncoder.getInstance()
                        .quoteAsString(inQuotes ? text.substring(1, text.length() - 1) : text))
                + '"';
    }

    /** Only calls that wrap a value are known; array2d folds its list by the ranges before it. */
    private String call(String name, int depth) {
        malformed |= !name.matches(
                "(?:np\\.|numpy\\.)?(?:array|asarray|matrix|tensor|array[12]d|u?int\\d*|float\\d*|str_)\\(");
        int dimensions = name.startsWith("array") && name.endsWith("d(") ? name.charAt(5) - '0' : 0;
        List<Long> sizes = Stream.generate(this::advance)
                .limit(malformed ? 0 : dimensions)
                .map(Literals::rangeSize)
                .toList();
        String value = value(depth + 1, false);
        malformed |= !skip(")");
        if (dimensions < 2 || malformed) {
            return value;
        }
        List<String> cells = List.of(value.replaceAll("[\\[\\]]", "").split(",", -1));
        long width = sizes.get(1) > 0 ? sizes.get(1) : sizes.get(0) > 0 ? cells.size() / sizes.get(0) : 0;
        malformed |= width == 0 || cells.size() % width != 0;
        return malformed
                ? ""
                : array(LongStream.range(0, cells.size() / width)
                        .mapToObj(row -> array(cells.subList((int) (row * width), (int) ((row + 1) * width))))
                        .toList());
    }

    /** 0 if the range is a name. */
    private static long rangeSize(String range) {
        long[] ends = Arrays.stream(range.split("\\.\\.", 2))
                .mapToLong(Numerals::whole)
                .toArray();
        return ends.length == 2 && ends[0] >= 0 && ends[1] >= ends[0] ? ends[1] - ends[0] + 1 : 0;
    }

    private String list(String closing, int depth, boolean inList) {
        List<String> rows = new ArrayList<>();
        List<String> items = new ArrayList<>();
        int keys = 0;
        while (!malformed && !skip(closing)) {
            if (skip("|") || skip(";")) {
                if (!items.isEmpty()) {
                    rows.add(array(items));
                }
                items.clear();
                continue;
            }
            String item = value(depth + 1, true);
            if (skip(":")) {
                keys++;
                item = (item.startsWith("\"") ? item : quoted(item)) + ":" + value(depth + 1, false);
            }
            items.add(item);
        }
        malformed |= keys > 0 && (keys < items.size() || !rows.isEmpty());
        if (!rows.isEmpty()) {
            return array(Stream.concat(rows.stream(), items.isEmpty() ? Stream.empty() : Stream.of(array(items)))
                    .toList());
        }
        boolean operations = inList
                && items.size() > 1
                && items.stream().allMatch(item -> PAIR.matcher(item).matches());
        return keys > 0 ? "{" + String.join(",", items) + "}" : operations ? route(items) : array(items);
    }

    /** A job's (machine, time) pairs, as in the job shop examples of OR-Tools and OPL. */
    private static String route(List<String> pairs) {
        List<String> fields = new ArrayList<>();
        for (String pair : pairs) {
            int machine = Integer.parseInt(pair.substring(1, pair.indexOf(',')));
            if (machine != fields.size() + (pairs.get(0).startsWith("[0,") ? 0 : 1)) {
                throw new BadInputException(
                        "Expected (machine, time) pairs with the machines in rising order, but found "
                                + Words.quoted(array(pairs))
                                + ". In a flow shop, unlike a job shop, all jobs take the same route.");
            }
            fields.add("\"machine " + machine + "\":" + pair.substring(pair.indexOf(',') + 1, pair.length() - 1));
        }
        return "{" + String.join(",", fields) + "}";
    }

    private static String array(List<String> items) {
        return "[" + String.join(",", items) + "]";
    }
}
