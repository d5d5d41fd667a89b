package lagshop.format.internal.schedule;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.text.Text;
import lagshop.model.BadInputException;

/** A solver's variables, one to a line, as in Gurobi's .sol: "start1[3] 7", "start[3,2] = 7" or "start_3_2 7". */
final class IndexedValues {
    private static final Pattern LINE = Pattern.compile(
            "\\s*+(\\p{L}\\w*+(?=[\\[(])|\\p{L}++\\d?+)(?:[\\[(]([^=]{1,200})[\\])]|_(\\w++))(?:\\s*+[=:]\\s*+|\\s++)([-+.\\d][-+.\\deE]*+);?\\s*+");
    private static final Pattern INDEX_BREAK = Pattern.compile("\\]\\[|,_?");

    private final JobMatcher jobs;
    private final ReadContext context;
    private final Map<String, Map<List<String>, String>> variables = new LinkedHashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final Map<String, Map<String, String>> columns = new LinkedHashMap<>();

    private IndexedValues(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** A row for each job, and a column for each variable that has a value for every job. Empty for any other text. */
    static Optional<LabelledTable> read(Text text, JobMatcher jobs, ReadContext context) {
        boolean gurobi =
                text.head().startsWith("# Objective value") || text.head().startsWith("# Solution for model");
        if (!gurobi
                && text.head()
                                .lines()
                                .limit(CellGrid.SAMPLE)
                                .map(LINE::matcher)
                                .filter(line -> line.matches()
                                        && !jobs.isJob(line.group().strip().split("\\s", 2)[0]))
                                .limit(4)
                                .count()
                        < 4) {
            return Optional.empty();
        }
        IndexedValues file = new IndexedValues(jobs, context);
        text.forEachLine(context, (line, number) -> file.add(LINE.matcher(line)));
        file.variables.forEach(file::addColumns);
        if (file.columns.size() < 2 && (gurobi || text.head().contains("]"))) {
            throw new BadInputException(
                    "This is a solver's list of variables, such as Gurobi's .sol, but none holds each job's times. Name them start1[job] and start2[job], or start[job,machine], or print CSV with the header job,start1,start2.");
        } else if (file.columns.size() < 2) {
            return Optional.empty();
        }
        Documents.noteUnused(file.unused, context);
        return Optional.of(file.table());
    }

    private void add(Matcher line) {
        if (!line.matches() || unused.contains(line.group(1))) {
            return;
        }
        String name = line.group(1);
        List<String> index = Arrays.stream(
                        line.group(2) != null
                                ? INDEX_BREAK.split(line.group(2), 4)
                                : line.group(3).split("_", 4))
                .map(part -> part.strip().replace("'", ""))
                .toList();
        Map<List<String>, String> values = variables.computeIfAbsent(name, added -> new LinkedHashMap<>());
        if (values.put(index, line.group(4)) != null) {
            throw new BadInputException(
                    "The variable " + Words.quoted(name + index) + " is given twice. Send one solution.");
        } else if (values.size() > 2 * jobs.instance.size()) {
            variables.remove(name);
            unused.add(name);
        }
        if (variables.size() + unused.size() > Questions.PREVIEW_COLUMNS) {
            throw new BadInputException(
                    "The file has more than the limit of " + Questions.PREVIEW_COLUMNS + " variables with an index.");
        }
    }

    private void addColumns(String name, Map<List<String>, String> values) {
        int size = jobs.instance.size();
        if (values.size() == size && values.keySet().stream().allMatch(index -> index.size() == 1)) {
            values.forEach((index, value) -> column(name).put(index.get(0), value));
            return;
        }
        boolean pairs = values.size() == 2 * size && values.keySet().stream().allMatch(index -> index.size() == 2);
        int[] machineAt = IntStream.of(1, 0)
                .filter(at -> pairs && holdsMachines(values.keySet(), at))
                .toArray();
        if (machineAt.length == 0) {
            unused.add(name);
            return;
        } else if (machineAt.length == 2 && !context.options.has(ReadChoice.ORIENTATION)) {
            Finding.open("The first index of " + Words.quoted(name)
                            + " may be the job, so that a job is a row, or the machine.")
                    .settle(context, reason -> Questions.orientation(reason, table()));
        }
        int at = machineAt[machineAt.length == 2 && context.options.is(ReadChoice.ORIENTATION, "columns") ? 1 : 0];
        long first = values.keySet().stream()
                .mapToLong(index -> StartTable.machineNumber(index.get(at)))
                .min()
                .orElseThrow();
        values.forEach((index, value) -> column(name + " " + (StartTable.machineNumber(index.get(at)) - first + 1))
                .put(index.get(1 - at), value));
    }

    private static boolean holdsMachines(Set<List<String>> indices, int at) {
        Set<Long> numbers = indices.stream()
                .map(index -> StartTable.machineNumber(index.get(at)))
                .collect(Collectors.toSet());
        return numbers.equals(Set.of(0L, 1L)) || numbers.equals(Set.of(1L, 2L));
    }

    private Map<String, String> column(String label) {
        return columns.computeIfAbsent(label, added -> new LinkedHashMap<>());
    }

    private LabelledTable table() {
        List<String> labels =
                Stream.concat(Stream.of("job"), columns.keySet().stream()).toList();
        return ScheduleTables.of(
                labels,
                columns.values().stream()
                        .flatMap(column -> column.keySet().stream())
                        .distinct()
                        .map(job -> Stream.concat(
                                        Stream.of(job),
                                        columns.values().stream().map(column -> column.getOrDefault(job, "")))
                                .toList()),
                context);
    }
}
