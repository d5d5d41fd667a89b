package lagshop.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceWriter;
import lagshop.format.ScheduleWriter;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "convert",
        description = "Write an instance, or a schedule for it, in another format.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lagshop convert week3.xlsx > jobs.csv",
            "  lagshop convert tai20_5.txt --output tai.dzn",
            "  lagshop convert jobs.csv orders.txt --output starts.xlsx"
        })
final class ConvertCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "INSTANCE", description = "Any instance file; - is standard input.")
    private String instanceFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description = "A feasible schedule, to write as start times instead of the instance.")
    private @Nullable String scheduleFile;

    @Mixin
    private Destination destination;

    @Mixin
    private InputFiles instances;

    @Mixin
    private InputFiles.OfSchedules schedules;

    @Override
    public Integer call() throws IOException {
        ExportFormat format = destination.format();
        List<String> inputs = scheduleFile == null ? List.of(instanceFile) : List.of(instanceFile, scheduleFile);
        InputFiles.requireStandardInputOnce(inputs);
        List<Instance> found = instances.instances(instanceFile, main.terminal());
        if (scheduleFile != null) {
            OutputFiles.requireApart(destination.file(), inputs);
            return convertSchedule(found, scheduleFile, format);
        }
        if (found.size() > 1 && destination.file().equals(Terminal.STANDARD) && format != ExportFormat.JSON) {
            throw new BadInputException("The file holds " + found.size()
                    + " instances. Name a file with --output, and each gets a numbered one; or use --format json.");
        }
        List<String> files = IntStream.rangeClosed(1, found.size())
                .mapToObj(number ->
                        found.size() == 1 ? destination.file() : OutputFiles.numbered(destination.file(), number))
                .toList();
        files.forEach(file -> OutputFiles.requireApart(file, inputs));
        for (int index = 0; index < found.size(); index++) {
            Instance instance = found.get(index);
            OutputFiles.write(files.get(index), main.terminal(), out -> InstanceWriter.write(instance, format, out));
        }
        return Exit.DONE;
    }

    private int convertSchedule(List<Instance> found, String file, ExportFormat format) throws IOException {
        if (found.size() > 1 || !format.holdsSchedules()) {
            throw new BadInputException("A schedule needs a file of one instance, and goes out as csv, json or xlsx.");
        }
        Verdict verdict = Judge.check(
                found.get(0),
                schedules.schedule(file, found.get(0), main.terminal()).answer());
        if (!verdict.feasible()) {
            main.terminal()
                    .note("The schedule is infeasible, so nothing was written. "
                            + verdict.violations().get(0).message());
            return Exit.REJECTED;
        }
        OutputFiles.write(
                destination.file(), main.terminal(), out -> ScheduleWriter.write(verdict.schedule(), format, out));
        return Exit.DONE;
    }
}
