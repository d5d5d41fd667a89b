package lagshop.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lagshop.certificate.Certificate;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "solve",
        description = "Schedule each instance, and certify how near the optimum it is.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lagshop solve jobs.csv",
            "  lagshop solve jobs.csv --svg chart.svg --certificate proof.json",
            "  lagshop solve *.csv --algorithm johnson --json",
            "",
            "With several instances, files are numbered: chart-1.svg, chart-2.svg."
        })
final class SolveCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A file of one or more instances; - is standard input.")
    private List<String> files;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            order = 1,
            description = "special, proportionate, short or johnson. Default: the first of these that applies.")
    private @Nullable String algorithmName;

    @Mixin
    private SolveOutput output;

    @Mixin
    private InputFiles input;

    private int status = Exit.DONE;

    /** A file or an instance that is refused costs the others nothing, but shows in the exit status. */
    @Override
    public Integer call() throws IOException {
        Function<Instance, Certificate> solver = solver();
        InputFiles.requireStandardInputOnce(files);
        output.check();
        for (String file : files) {
            try {
                solveAll(file, solver);
            } catch (BadInputException fault) {
                status = Exit.after(fault, main.terminal());
            }
        }
        return status;
    }

    private Function<Instance, Certificate> solver() {
        if (algorithmName == null) {
            return instance -> Certificate.of(instance, Algorithm.defaultFor(instance));
        }
        Algorithm algorithm = Algorithm.named(algorithmName);
        return instance -> Certificate.of(instance, algorithm);
    }

    private void solveAll(String file, Function<Instance, Certificate> solver) throws IOException {
        List<Instance> instances = input.instances(file, main.terminal());
        for (Instance instance : instances) {
            Certificate certificate;
            try {
                certificate = solver.apply(instance);
            } catch (BadInputException fault) {
                main.terminal().note(instance.name() + ": " + fault.getMessage());
                status = Exit.UNUSABLE;
                continue;
            }
            output.write(certificate, files.size() > 1 || instances.size() > 1, files, main.terminal());
        }
    }
}
