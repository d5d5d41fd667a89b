package lagshop.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import lagshop.format.ScheduleReader;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.judge.VerdictJson;
import lagshop.judge.Violation;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "check",
        description = "Judge a schedule, given as start times or as orders.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "",
            "The options from --sheet on say how to read INSTANCE. For SCHEDULE, spell them",
            "--schedule-sheet, --schedule-columns and so on.",
            "",
            "Examples:",
            "  lagshop check jobs.csv mine.csv",
            "  lagshop solve jobs.csv --json | lagshop check jobs.csv - --json"
        })
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The jobs; - is standard input.")
    private String instanceFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The schedule; - is standard input.")
    private String scheduleFile;

    @Option(names = "--json", order = 1, description = "Print the verdict as a line of JSON.")
    private boolean json;

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            order = 2,
            description = "Which of several instances in the file, by name or by number from 1.")
    private @Nullable String chosen;

    @Mixin
    private InputFiles instanceInput;

    @Mixin
    private InputFiles.OfSchedules scheduleInput;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal();
        InputFiles.requireStandardInputOnce(List.of(instanceFile, scheduleFile));
        Instance instance = choose(instanceInput.instances(instanceFile, terminal));
        ScheduleReader.Explained read = scheduleInput.schedule(scheduleFile, instance, terminal);
        Verdict verdict = Judge.check(instance, read.answer());
        if (json) {
            Map<String, @Nullable Object> fields = VerdictJson.fields(verdict);
            fields.put("readAs", read.readAs());
            JsonLines.print(fields, terminal);
        } else {
            print(verdict, terminal);
            terminal.print("Read as " + read.readAs() + ".");
        }
        return verdict.feasible() ? Exit.DONE : Exit.REJECTED;
    }

    private Instance choose(List<Instance> instances) {
        if (chosen == null && instances.size() == 1) {
            return instances.get(0);
        }
        IntStream byName = IntStream.range(0, instances.size())
                .filter(index -> instances.get(index).name().equals(chosen));
        IntStream byNumber = IntStream.range(0, instances.size())
                .filter(index -> Integer.toString(index + 1).equals(chosen));
        return instances.get(IntStream.concat(byName, byNumber)
                .findFirst()
                .orElseThrow(() -> InputFiles.about(
                        instanceFile,
                        new BadInputException("The file holds " + Counts.count(instances.size(), "instance")
                                + (chosen == null ? "" : ", and none is \"" + chosen + "\"")
                                + ". Choose one by number or name, as in --instance 1 or --instance \""
                                + instances.get(0).name() + "\"."))));
    }

    private static void print(Verdict verdict, Terminal terminal) throws IOException {
        if (verdict.feasible()) {
            terminal.print("Feasible, with makespan " + Times.text(verdict.requireMakespan()) + ".");
            if (verdict.advice().isPresent()) {
                terminal.print(verdict.advice().get());
            }
            return;
        }
        terminal.print("Infeasible, with " + Counts.count(verdict.violationCount(), "violation") + ":");
        for (Violation violation : verdict.violations()) {
            terminal.print("  " + violation.message());
        }
        long unlisted = verdict.violationCount() - verdict.violations().size();
        if (unlisted > 0) {
            terminal.print("  And " + Counts.count(unlisted, "more violation") + ".");
        }
    }
}
