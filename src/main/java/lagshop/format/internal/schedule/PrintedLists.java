package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;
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
            "(?i)([^:=,;\\t\\[(\"]{1,60}+(?:\\([^()]{1,40}+\\) ?)?)[:=](?!>)[,;\\t]?|\"?((?:machine|m|order|sequence)[ _]?[0-2ab]|(?:\\p{L}++ ){0,6}(?:order|sequence) is|order|sequence|position|makespan)\"?(?:[,;\\t |]|$)");

    private static final Pattern ITEM =
            Pattern.compile("\\s*+(?:(?i:(?:position|step) )?(\\d{1,7}+)(?:[.)]|st|nd|rd|th|:| -)|[-*•])\\s++(.++)");

    private final JobMatcher jobs;
    private final ReadContext context;
    private @Nullable NameSplitter splitter;

    PrintedLists(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** Empty if the text has too many lines to be orders. */
    List<OrderLine> read(Text text) {
        if (text.head().indexOf('[') < 0) {
            Collected start = new Collected();
            text.head().lines().forEach(start::add);
            if (start.lines.size() > MAX_LINES) {
                return List.of();
            }
        }
        Collected all = new Collected();
        text.forEachLine(context, (line, number) -> all.add(line));
        return all.lines.size() > MAX_LINES
                ? List.of()
                : all.lines.stream().flatMap(line -> line.get().stream()).toList();
    }

    /** The text's lines, with a list that runs over several as one. */
    private final class Collected {
        final List<Supplier<List<OrderLine>>> lines = new ArrayList<>();
        private StringBuilder last = new StringBuilder();
        private List<String> items = new ArrayList<>();
        private String comment = "";
        private boolean underMachine;
        private int brackets;

        void add(String line) {
            String text = line.strip();
            if (lines.size() > MAX_LINES || text.isEmpty()) {
                return;
            }
            if (brackets > 0) {
                // NumPy wraps a long list over several lines.
                last.append(' ').append(text);
                brackets += opened(text);
                return;
            }
            Matcher marked = ITEM.matcher(text);
            boolean item = marked.matches()
                    && !jobs.isJob(text)
                    && jobs.mayBeJob(marked.group(2))
                    && (jobs.instance.size() > 1 || marked.group(1) == null);
            if (!item && isComment(text)) {
                comment = Remarks.hasMarker(text) && text.length() <= OrderLine.LONGEST_LABEL ? text : comment;
                return;
            }
            // A comment may name a list's machine, or set two lists apart.
            if (!comment.isEmpty() && (!lines.isEmpty() || new OrderLine(comment, List.of()).machine() >= 0)) {
                OrderLine title = new OrderLine(comment, List.of());
                lines.add(() -> List.of(title));
                items = new ArrayList<>();
            }
            comment = "";
            if (item || (underMachine && jobs.mayBeJob(text))) {
                addItem(item ? marked.group(2) : text, item && "1".equals(marked.group(1)) && items.size() > 1);
                return;
            }
            StringBuilder own = new StringBuilder(text);
            lines.add(() -> parse(own.toString()));
            last = own;
            items = new ArrayList<>();
            underMachine = text.endsWith(":") && new OrderLine(text, List.of()).machine() >= 0;
            brackets = text.contains("[") && !startsWithJob(text) ? opened(text) : 0;
        }

        private void addItem(String name, boolean restarts) {
            if (items.isEmpty() || restarts) {
                List<String> names = new ArrayList<>();
                OrderLine list = new OrderLine(restarts ? "another list" : "", names);
                lines.add(() -> List.of(list));
                items = names;
            }
            items.add(name);
            context.options.checkJobCount(items.size() / 2);
        }
    }

    private static int opened(String text) {
        return text.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum();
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
        Matcher item = ITEM.matcher(line);
        if (item.matches()
                && (item.group(1) == null
                        ? !startsWithJob(line)
                        : line.startsWith(". ", item.end(1)) || line.startsWith(") ", item.end(1)))
                && !ITEM.matcher(item.group(2)).matches()) {
            return parse(item.group(2)).stream()
                    .map(list -> list.isBare() && item.group(1) != null
                            ? new OrderLine("item " + item.group(1), list.names())
                            : list)
                    .toList();
        } else if (startsWithJob(line) && !numbered) {
            return List.of(new OrderLine("", splitter().names(line)));
        }
        String bare = MachineIntervals.withoutTasks(
                line.contains("(") ? WRAPPER.matcher(line).replaceAll("$1") : line, jobs);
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
