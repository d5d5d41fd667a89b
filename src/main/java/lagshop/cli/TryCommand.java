package lagshop.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.program.CompiledProgram;
import lagshop.program.Execution;
import lagshop.program.Judgement;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.LocalLauncher;
import lagshop.program.Outcome;
import lagshop.program.ProgramInput;
import lagshop.program.Source;
import lagshop.program.Toolchain;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code try}: runs one's own program here, and judges it as the site would. */
@Command(
        name = "try",
        description = "Run your own program on instances, with no sandbox, and judge its answers.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  lagshop try solver.py samples/*.txt --seconds 2")
final class TryCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "PROGRAM", description = "One file: .py, .java, .cpp or .js.")
    private String programFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "INSTANCE", description = "The jobs; - is standard input.")
    private List<String> files;

    @Option(names = "--seconds", paramLabel = "S", order = 1, description = "CPU time for each instance (default: 2).")
    private String seconds = "2";

    @Option(names = "--json", order = 2, description = "Print a line of JSON for each instance.")
    private boolean json;

    @Mixin
    private InputFiles input;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Terminal terminal = main.terminal();
        Limits limits = Limits.ofTest(Limits.millis("--seconds", seconds, 3600));
        Source source = Source.of(programFile, InputFiles.bytes(programFile, terminal));
        InputFiles.requireStandardInputOnce(files);
        List<Instance> instances = files.stream()
                .flatMap(file -> input.instances(file, terminal).stream())
                .toList();
        Launcher launcher = new LocalLauncher();
        Toolchain toolchain = Toolchain.find(source.language(), launcher)
                .orElseThrow(() -> new BadInputException(
                        source.language().title() + " is not installed here, or is not on the PATH."));
        boolean allFeasible = true;
        try (CompiledProgram program = new CompiledProgram(source, toolchain, launcher)) {
            program.compilation().compilerMessages().lines().forEach(terminal::note);
            for (Instance instance : instances) {
                if (program.compilation().succeeded()) {
                    Execution run = program.run(ProgramInput.of(instance), limits);
                    run.errors().lines().forEach(line -> terminal.note(line.replace("\t", "    ")));
                    allFeasible &= report(instance, Judgement.of(instance, run), run.cpuMillis());
                } else {
                    allFeasible &= report(instance, Judgement.failed(Outcome.COMPILE, ""), 0);
                }
            }
        }
        return allFeasible ? Exit.DONE : Exit.REJECTED;
    }

    private boolean report(Instance instance, Judgement judgement, long cpuMillis) throws IOException {
        Orders orders = judgement.orders();
        Schedule schedule = orders == null ? null : orders.schedule(instance);
        BigDecimal special = Algorithm.SPECIAL.appliesTo(instance)
                ? Algorithm.SPECIAL.solve(instance).schedule(instance).makespan()
                : null;
        BigDecimal used = Times.plain(BigDecimal.valueOf(cpuMillis, 3));
        if (json) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("name", instance.name());
            fields.put("outcome", judgement.outcome().id());
            fields.put("feasible", schedule != null);
            fields.put("makespan", schedule == null ? null : schedule.makespan());
            fields.put("special", special);
            fields.put("seconds", used);
            fields.put("message", judgement.explanation());
            fields.put("schedule", schedule);
            JsonLines.print(fields, main.terminal());
        } else {
            main.terminal()
                    .print((instance.name() + ": " + judgement.outcome().id()
                                    + (schedule == null ? "" : ", makespan " + Times.text(schedule.makespan()))
                                    + (special == null || schedule == null
                                            ? ""
                                            : " (SPECIAL: " + Times.text(special) + ")")
                                    + ", " + Times.text(used) + " s. " + judgement.explanation())
                            .strip());
        }
        return schedule != null;
    }
}
