package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.text.Text;

/** A line of jobs for each machine, with each job's [start,end] beside or below it, as OR-Tools' job shop example prints. */
final class MachineIntervals {
    private static final Pattern INTERVAL =
            Pattern.compile("[\\[(] *+(\\d[\\d.]*+) *+(?:,|-|–|->) *+(\\d[\\d.]*+) *+[\\])]");
    private static final Pattern TASK = Pattern.compile("job_(\\d++)_(?:task_)?\\d++");

    private static final int MAX_LINES = 10_000;

    private record Machine(String number, StringBuilder text) {}

    private MachineIntervals() {}

    /** A row for each operation. Empty for any other text. */
    static Optional<LabelledTable> read(Text text, JobMatcher jobs, ReadContext context) {
        if (text.head().indexOf(':') < 0
                || !(INTERVAL.matcher(text.head()).find()
                        || TASK.matcher(text.head()).find())) {
            return Optional.empty();
        }
        List<Machine> machines = new ArrayList<>();
        text.whole()
                .filter(whole -> whole.lines().count() <= MAX_LINES)
                .orElse("")
                .lines()
                .forEach(line -> {
                    String[] sides = line.strip().split(":", 2);
                    int machine = sides.length < 2 ? -1 : new OrderLine(sides[0], List.of()).machine();
                    if (machine >= 0) {
                        machines.add(new Machine(Integer.toString(machine), new StringBuilder(sides[1])));
                    } else if (!machines.isEmpty()
                            && INTERVAL.matcher(line).replaceAll("").isBlank()) {
                        machines.get(machines.size() - 1).text().append(line);
                    }
                });
        int solutions = machines.size() > 2
                        && machines.get(0).number().equals(machines.get(2).number())
                        && machines.size() % 2 == 0
                ? machines.size() / 2
                : 1;
        List<List<String>> rows = new ArrayList<>();
        NameSplitter splitter = new NameSplitter(jobs, context);
        for (Machine machine : machines.subList(2 * (solutions - 1), machines.size())) {
            List<MatchResult> intervals =
                    INTERVAL.matcher(machine.text()).results().toList();
            List<String> names =
                    splitter.names(withoutTasks(INTERVAL.matcher(machine.text()).replaceAll(" "), jobs));
            if (names.isEmpty() || names.size() != intervals.size()) {
                return Optional.empty();
            }
            IntStream.range(0, names.size())
                    .forEach(at -> rows.add(List.of(
                            names.get(at),
                            machine.number(),
                            intervals.get(at).group(1),
                            intervals.get(at).group(2))));
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        context.lastOf(solutions);
        return Optional.of(ScheduleTables.of(List.of("job", "machine", "start", "end"), rows.stream(), context));
    }

    /** With the job's number in place of each "job_2_task_0". */
    static String withoutTasks(String line, JobMatcher jobs) {
        return line.contains("job_")
                ? TASK.matcher(line).replaceAll(task -> jobs.isJob(task.group()) ? "$0" : "$1 ")
                : line;
    }
}
