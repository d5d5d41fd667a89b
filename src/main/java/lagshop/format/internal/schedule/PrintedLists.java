package lagshop.format.internal.schedule;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.text.Lines;
import lagshop.format.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Lists of jobs as people type them and programs print them: "[3, 1, 2]", "[3 1 2]", "M1: J3 -> J1 -> J2". */
final class PrintedLists {
    /** More lines than this are a table. */
    static final int MAX_LINES = 40;

    private static final Pattern GROUP =
            Pattern.compile("\\[([^\\[\\]]*+)\\]|\\(([^()\\[\\]]*+)\\)|\\{([^{}\\[\\]]*+)\\}");
    private static final Pattern WRAPPER = Pattern.compile("(?:np|numpy)\\.\\w{1,10}+\\(([^()\\[]{1,100}+)\\)");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)([^:=,;\\t\\[(\"]{1,40}+)[:=](?!>)[,;\\t]?|\"?((?:machine|m|order|sequence)[ _]?[0-2ab]|order|sequence|position|makespan)\"?(?:[,;\\t |]|$)");

    private final JobMatcher jobs;
    private final ReadContext context;
    private @Nullable NameSplitter splitter;

    PrintedLists(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** Empty if the text has too many lines to be orders. */
    List<OrderLine> read(Text text) {
        if (text.head().indexOf('[') < 0
                && text.head()
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .skip(MAX_LINES)
                        .findAny()
                        .isPresent()) {
            return List.of();
        }
        List<StringBuilder> lines = new ArrayList<>();
        int[] open = {0};
        try (Reader reader = text.reader()) {
            Lines.forEach(reader, context, (line, number) -> {
                if (lines.size() > MAX_LINES || line.isBlank() || isComment(line.strip())) {
                    return;
                } else if (open[0] > 0) {
                    // NumPy wraps a long list over several lines.
                    lines.get(lines.size() - 1).append(' ').append(line);
                } else {
                    lines.add(new StringBuilder(line));
                }
                if (open[0] > 0 || (line.contains("[") && !startsWithJob(line))) {
                    open[0] += line.chars()
                            .map(c -> c == '[' ? 1 : c == ']' ? -1 : 0)
                            .sum();
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines.size() > MAX_LINES
                ? List.of()
                : lines.stream()
                        .flatMap(line -> parse(line.toString()).stream())
                        .toList();
    }

    /** Made when first needed, since it looks at every job. */
    private NameSplitter splitter() {
        if (splitter == null) {
            splitter = new NameSplitter(jobs, context);
        }
        return splitter;
    }

    private boolean isComment(String line) {
        boolean marked =
                Remarks.hasMarker(line) || Remarks.isRule(line) || (line.startsWith("sep=") && line.length() == 5);
        return marked && !(splitter().hasMarkedNames && startsWithJob(line));
    }

    private boolean startsWithJob(String line) {
        List<String> names = splitter().firstNames(line);
        return !names.isEmpty() && jobs.isJob(names.get(0));
    }

    /** One list, or one for each pair of brackets. */
    List<OrderLine> parse(String text) {
        String line = text.strip().startsWith("|") ? text.strip().substring(1).strip() : text.strip();
        // In "1 : 3 1 2" the first number is the machine's.
        boolean numbered = line.startsWith(" : ", 1)
                && splitter().firstNames(line).stream().limit(1).anyMatch(name -> name.matches("[0-2]"));
        if (startsWithJob(line) && !numbered) {
            return List.of(new OrderLine("", splitter().names(line)));
        }
        String bare = line.contains("(") ? WRAPPER.matcher(line).replaceAll("$1") : line;
        List<OrderLine> lists = new ArrayList<>();
        int end = 0;
        for (Matcher group = GROUP.matcher(bare); lists.size() <= MAX_LINES && group.find(); end = group.end()) {
            String before = bare.substring(end, group.start())
                    .replaceAll("(?:np\\.)?array\\(|[\\[\\](),;:='\"]", " ")
                    .strip();
            lists.add(new OrderLine(before, splitter().names(bare.substring(group.start() + 1, group.end() - 1))));
        }
        boolean bracketed = lists.stream()
                .anyMatch(
                        list -> list.names().isEmpty() || list.names().stream().anyMatch(jobs::mayBeJob));
        String after = bracketed
                ? bare.substring(end)
                        .replaceAll("dtype=[\\w.'<]*|[\\[\\](),;.]", " ")
                        .strip()
                : "";
        if (bracketed || (!lists.isEmpty() && bare.startsWith("["))) {
            if (!after.isEmpty()) {
                lists.add(
                        Numerals.isNumber(after.replace(" ", "")) ? new OrderLine(after, List.of()) : labelled(after));
            }
            return lists;
        }
        return List.of(labelled(bare));
    }

    private OrderLine labelled(String line) {
        Matcher label = LABEL.matcher(line);
        if (!label.lookingAt()) {
            return new OrderLine("", splitter().names(line));
        }
        String text = Objects.requireNonNullElse(label.group(1), label.group(2)).strip();
        return new OrderLine(
                Numerals.whole(text) >= 0 ? "machine " + text : text, splitter().names(line.substring(label.end())));
    }
}
