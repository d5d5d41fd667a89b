package lagshop.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lagshop.certificate.Certificate;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.Proof;
import lagshop.solve.Algorithm;
import lagshop.solve.SingleMachine;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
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
            "  lagshop solve jobs.csv --algorithm search --seconds 5",
            "  lagshop solve jobs.csv --algorithm search --gap 0.5",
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
            description =
                    "special, proportionate, short, johnson, longest-delay, block or search. Default: the first of these that applies.")
    private @Nullable String algorithmName;

    @Mixin
    private SearchOptions searchOptions;

    @Mixin
    private SolveOutput output;

    @Mixin
    private InputFiles input;

    private int status = Exit.DONE;

    /**
     * The command for arguments that hold nothing but solve, files, --json and --algorithm; otherwise empty. Starting the
     * parser takes longer than solving most instances does.
     */
    static Optional<SolveCommand> ofPlain(Main main, String... arguments) {
        SolveCommand command = new SolveCommand();
        command.main = main;
        command.files = new ArrayList<>();
        command.searchOptions = new SearchOptions();
        command.output = new SolveOutput();
        command.input = new InputFiles();
        for (int index = 1; index < arguments.length; index++) {
            String argument = arguments[index];
            if (argument.equals("--json") && !command.output.json) {
                command.output.json = true;
            } else if (argument.equals("--algorithm")
                    && command.algorithmName == null
                    && index + 1 < arguments.length
                    && !arguments[index + 1].startsWith("-")) {
                command.algorithmName = arguments[++index];
            } else if (argument.equals(Terminal.STANDARD) || !argument.startsWith("-")) {
                command.files.add(argument);
            } else {
                return Optional.empty();
            }
        }
        return command.files.isEmpty() || !arguments[0].equals("solve") ? Optional.empty() : Optional.of(command);
    }

    /** Solves one job on another core, so that the solver's and the printer's classes load while the file is read. */
    static void loadAhead() {
        Thread thread = new Thread(() -> {
            OutputStream nowhere = OutputStream.nullOutputStream();
            long[] one = {1};
            try {
                JsonLines.print(
                        SolveReport.fields(Certificate.of(Instance.of(one, one, one), Algorithm.SPECIAL)),
                        new Terminal(InputStream.nullInputStream(), nowhere, nowhere));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        });
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, cause) -> {
            // Only memory can run out here, and the command itself then says so.
        });
        thread.start();
    }

    /** A file or an instance that is refused costs the others nothing, but shows in the exit status. */
    @Override
    public Integer call() throws IOException {
        checkAlgorithm();
        InputFiles.requireStandardInputOnce(files);
        output.check();
        for (String file : files) {
            try {
                solveAll(file);
            } catch (BadInputException fault) {
                status = Exit.after(fault, main.terminal());
            }
        }
        return status;
    }

    private boolean searches() {
        return Certificate.SEARCH.equalsIgnoreCase(algorithmName);
    }

    private void checkAlgorithm() {
        SearchSettings unused = searchOptions.settings();
        if (algorithmName != null
                && !searches()
                && Algorithm.find(algorithmName).isEmpty()) {
            throw new BadInputException("There is no algorithm named \"" + algorithmName + "\". Choose one of "
                    + Arrays.stream(Algorithm.values()).map(Algorithm::id).collect(joining(", ")) + ", search.");
        }
        if (!searches() && searchOptions.anyGiven()) {
            main.terminal().note("The search's options do nothing without --algorithm search.");
        }
    }

    private void solveAll(String file) throws IOException {
        List<Instance> instances = input.instances(file, main.terminal());
        boolean oneOfSeveral = files.size() > 1 || instances.size() > 1;
        for (Instance instance : instances) {
            if (searches()) {
                search(instance, oneOfSeveral);
            } else {
                construct(instance, oneOfSeveral);
            }
        }
    }

    private void construct(Instance instance, boolean oneOfSeveral) throws IOException {
        Certificate certificate;
        try {
            certificate = Certificate.of(
                    instance, algorithmName == null ? Algorithm.defaultFor(instance) : Algorithm.named(algorithmName));
        } catch (BadInputException fault) {
            main.terminal().note(instance.name() + ": " + fault.getMessage());
            status = Exit.UNUSABLE;
            return;
        }
        output.write(certificate, oneOfSeveral, files, main.terminal());
    }

    private boolean nearEnough(Instance instance, long makespan, long bound) {
        return output.singleMachine()
                ? searchOptions.accepts(SingleMachine.ticks(instance, makespan), SingleMachine.ticks(instance, bound))
                : searchOptions.accepts(makespan, bound);
    }

    private void search(Instance instance, boolean oneOfSeveral) throws IOException {
        SearchSettings settings = searchOptions.settings();
        Search search = new Search(instance, settings);
        if (searchOptions.proves()) {
            search.proving(Proof.MAX_BYTES);
        }
        search.reportingTo((makespan, bound) -> {
            if (nearEnough(instance, makespan, bound)) {
                search.cancel();
            }
        });
        try (CtrlC unused = new CtrlC(search)) {
            SearchResult result;
            try (ProgressLine unusedLine = searchOptions.showsProgress(main.terminal())
                    ? new ProgressLine(search, instance, settings.timeLimit(), main.terminal())
                    : null) {
                result = search.run();
            }
            if (searchOptions.proves()
                    && result.bounds().restsOnSearch()
                    && result.bounds().proof() == null) {
                main.terminal()
                        .note(instance.name() + ": The proof is left out, as it would not fit a certificate of 32 MB.");
            }
            if (searchOptions.asksForGap()
                    && !nearEnough(instance, result.makespan(), result.bounds().ticks())) {
                main.terminal().note(instance.name() + ": The search ended before it proved that gap.");
            }
            output.write(
                    Certificate.of(Certificate.SEARCH, result.orders().schedule(instance), result.bounds()),
                    oneOfSeveral,
                    files,
                    main.terminal());
        }
    }
}
