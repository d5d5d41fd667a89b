package lagshop.format;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of jobs as people type them and programs print them: "[3, 1, 2]", "[3 1 2]", "M1: J3 -> J1 -> J2". */
final class PrintedLists {
    /** More lines than this are a table. */
    static final int MAX_LINES = 40;

    private static final int SAMPLE_LENGTH = 1000;
    private static final Pattern GROUP =
            Pattern.compile("\\[([^\\[\\]]*+)\\]|\\(([^()\\[\\]]*+)\\)|\\{([^{}\\[\\]]*+)\\}");
    private static final Pattern WRAPPER = Pattern.compile("(?:np|numpy)\\.\\w{1,10}+\\(([^()\\[]{1,100}+)\\)");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)([^:=,;\\t\\[(\"]{1,40}+)[:=](?!>)[,;\\t]?|\"?((?:machine|m|order|sequence)[ _]?[0-2ab]|order|sequence|position|makespan)\"?(?:[,;\\t |]|$)");
    /** In the order in which ties are settled. */
    private static final List<Pattern> BREAKS = Stream.of(
                    "-{1,2}>|=>|[→⇒➔⟶]", "\\t", ";", ",", "\\|", "[\\s,;|]++|-{1,2}>|[→>]", "[-–—>]")
            .map(Pattern::compile)
            .toList();

    private final JobMatcher jobs;
    private final Context context;
    private @Nullable Boolean apostrophes;

    PrintedLists(JobMatcher jobs, Context context) {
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
                open[0] = startsWithJob(line) && open[0] == 0
                        ? 0
                        : open[0]
                                + line.chars()
                                        .map(c -> c == '[' ? 1 : c == ']' ? -1 : 0)
                                        .sum();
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

    private boolean isComment(String line) {
        return (Remarks.hasMarker(line) && !startsWithJob(line)) || line.matches("\"?sep=.\"?") || Remarks.isRule(line);
    }

    boolean startsWithJob(String line) {
        List<String> names = names(line.substring(0, Math.min(line.length(), SAMPLE_LENGTH)));
        return !names.isEmpty() && jobs.isJob(names.get(0));
    }

    /** One list, or one for each pair of brackets. */
    List<OrderLine> parse(String text) {
        String line = text.strip().startsWith("|") ? text.strip().substring(1).strip() : text.strip();
        if (startsWithJob(line) && !line.matches("[12] : .*")) {
            return List.of(new OrderLine("", names(line)));
        }
        String bare = line.contains("(") ? WRAPPER.matcher(line).replaceAll("$1") : line;
        List<OrderLine> lists = new ArrayList<>();
        int end = 0;
        for (Matcher group = GROUP.matcher(bare); lists.size() <= MAX_LINES && group.find(); end = group.end()) {
            String before = bare.substring(end, group.start())
                    .replaceAll("(?:np\\.)?array\\(|[\\[\\](),;:='\"]", " ")
                    .strip();
            lists.add(new OrderLine(before, names(bare.substring(group.start() + 1, group.end() - 1))));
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
            return new OrderLine("", names(line));
        }
        String text = Objects.requireNonNullElse(label.group(1), label.group(2)).strip();
        return new OrderLine(Numerals.whole(text) >= 0 ? "machine " + text : text, names(line.substring(label.end())));
    }

    /** Split at whatever leaves the largest share of jobs. */
    private List<String> names(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        Pattern best = BREAKS.get(0);
        long bestScore = Long.MIN_VALUE;
        for (Pattern candidate : BREAKS) {
            List<String> names = split(sample, candidate);
            long known = names.stream().filter(jobs::mayBeJob).count();
            if (known == names.size() && names.stream().allMatch(jobs::isJob)) {
                return sample.length() == text.length() ? names : split(text, candidate);
            }
            long score = known > 0 ? 3 * known - (names.size() - known) + SAMPLE_LENGTH : Math.min(names.size(), 2);
            if (score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        }
        return split(text, best);
    }

    private List<String> split(String text, Pattern breaks) {
        List<String> names = new ArrayList<>();
        Matcher next = breaks.matcher(text);
        for (int start = 0; start < text.length(); ) {
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
            boolean found = next.find(afterQuotes(text, start));
            String name = unquoted(
                    text.substring(start, found ? next.start() : text.length()).strip());
            if (!name.isEmpty()) {
                names.add(name);
                context.options.checkJobCount(names.size() / 2);
            }
            start = found ? next.end() : text.length();
        }
        return names;
    }

    /** The end of the quoted name that starts here, if one does and it is not far. */
    private int afterQuotes(String text, int start) {
        char quote = start < text.length() ? text.charAt(start) : ' ';
        if (quote != '"'
                && (quote != '\''
                        || hasApostrophes()
                        || !FormulaGuard.removed(text.substring(start, Math.min(text.length(), start + 2)))
                                .startsWith("'"))) {
            return start;
        }
        for (int at = start + 1; at < Math.min(text.length(), start + SAMPLE_LENGTH); at++) {
            if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
                return at;
            }
        }
        return start;
    }

    /** Whether a job's name starts with one, so that it cannot be taken for a quote. */
    private boolean hasApostrophes() {
        if (apostrophes == null) {
            apostrophes = IntStream.range(0, jobs.instance.size())
                    .anyMatch(job -> jobs.instance.jobName(job).startsWith("'"));
        }
        return apostrophes;
    }

    private String unquoted(String name) {
        if (name.isEmpty() || "\"'".indexOf(name.charAt(0)) < 0) {
            return name;
        }
        String text = FormulaGuard.removed(Separator.unquoted(name)).strip();
        if (jobs.instance.names().indexOf(text) >= 0) {
            return text;
        } else if (jobs.instance.names().indexOf(name) >= 0) {
            return name;
        }
        boolean single = name.length() > 1 && name.startsWith("'") && name.endsWith("'");
        return single ? name.substring(1, name.length() - 1) : text;
    }
}
