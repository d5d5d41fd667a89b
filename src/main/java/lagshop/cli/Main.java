package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The jar's entry point. */
@Command(
        name = "lagshop",
        description = "A playground and judge for two-machine flow shop scheduling with minimum delays.",
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            VerifyCommand.class,
            GenerateCommand.class,
            ConvertCommand.class,
            TryCommand.class,
            SubmitCommand.class,
            RunnerCommand.class,
            AccountCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lagshop generate --family fixed --jobs 20 > jobs.csv",
            "  lagshop solve jobs.csv",
            "  lagshop solve --help",
            "",
            "Here lagshop stands for java -jar lagshop.jar. Exit status: 0 done or feasible;",
            "1 infeasible, or a certificate that does not hold; 2 unusable input or usage."
        })
public final class Main implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals("solve")) {
            SolveCommand.loadAhead();
        }
        // System.out would hide a full disk.
        System.exit(run(new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err), arguments));
    }

    /** Runs one command, and returns its {@link Exit} status. */
    static int run(Terminal terminal, String... arguments) {
        try {
            Optional<SolveCommand> plain = SolveCommand.ofPlain(new Main(terminal), arguments);
            return plain.isPresent() ? plain.get().call() : parseAndRun(terminal, arguments);
        } catch (IOException | RuntimeException | VirtualMachineError fault) {
            return Exit.after(fault, terminal);
        }
    }

    private static int parseAndRun(Terminal terminal, String... arguments) {
        CommandLine commandLine = new CommandLine(new Main(terminal))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), false, UTF_8))
                .setParameterExceptionHandler((fault, given) -> Exit.afterMisuse(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> Exit.after(fault, terminal));
        commandLine
                .getCommandSpec()
                .version("Lagshop "
                        + requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(development build)"));
        return commandLine.execute(arguments.length == 0 ? new String[] {"serve"} : arguments);
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getOut());
        return Exit.DONE;
    }
}
