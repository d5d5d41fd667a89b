package lagshop.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A program that is compiled once, and then runs on any number of tests. */
public final class CompiledProgram implements AutoCloseable {
    private final WorkFolder folder;
    private final Launcher launcher;
    private final Language language;
    private final List<String> command;
    private final Execution compilation;

    public CompiledProgram(Source source, Toolchain toolchain, Launcher launcher) throws InterruptedException {
        this.launcher = launcher;
        this.language = source.language();
        this.command = toolchain.runCommand(source);
        this.folder = new WorkFolder();
        boolean compiled = false;
        try {
            for (Map.Entry<String, String> file : toolchain.files(source).entrySet()) {
                Files.writeString(folder.files().resolve(file.getKey()), file.getValue());
            }
            compilation = launcher.compile(toolchain.compileCommand(source), folder.files());
            compiled = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!compiled) {
                folder.close();
            }
        }
    }

    public Execution compilation() {
        return compilation;
    }

    public Execution run(String input, Limits limits) throws InterruptedException {
        List<String> withLimit =
                Stream.concat(command.stream(), Stream.of(limits.seconds())).toList();
        Execution run = launcher.run(withLimit, folder.files(), input, limits);
        return run.ending() == Execution.Ending.EXITED && !run.succeeded() && language.reportsNoMemory(run.errors())
                ? new Execution(Execution.Ending.MEMORY, run.exitCode(), run.cpuMillis(), run.output(), run.errors())
                : run;
    }

    @Override
    public void close() {
        folder.close();
    }
}
