package lagshop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lagshop.cli.client.RemoteQueue;
import lagshop.model.BadInputException;
import lagshop.program.RunnerFault;
import lagshop.program.runner.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code runner}: runs a site's programs until it is stopped, or its token is revoked. */
@Command(
        name = "runner",
        description = "Run students' programs for a site, in a sandbox. It needs Linux and bubblewrap.",
        footerHeading = "%nExample:%n",
        footer = "  LAGSHOP_RUNNER_TOKEN=... lagshop runner https://lagshop.example.edu")
final class RunnerCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "URL", description = "The site's address.")
    private String url;

    @Option(
            names = "--token",
            defaultValue = "${env:LAGSHOP_RUNNER_TOKEN}",
            description = "A runner's token, from /admin/runners (LAGSHOP_RUNNER_TOKEN).")
    private @Nullable String token;

    @Option(names = "--name", description = "Its name on the site (default: this machine's).")
    private @Nullable String name;

    @Mixin
    private RunnerOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!url.matches("https?://([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?/?")) {
            throw new BadInputException(
                    "\"" + url + "\" is no site's address; expected one like https://lagshop.example.edu.");
        }
        if (token == null || !token.strip().matches("\\w+")) {
            throw new BadInputException(
                    "Give a runner's token with --token or LAGSHOP_RUNNER_TOKEN. The admin makes one at /admin/runners.");
        }
        RemoteQueue queue = new RemoteQueue(url.replaceFirst("/$", ""), token.strip());
        try (Runner runner = options.provenRunner(name == null ? machineName() : name, List.of())) {
            queue.greet(runner.offer());
            runner.start(queue);
            Runtime.getRuntime().addShutdownHook(new Thread(runner::close, "shutdown"));
            main.terminal().print(RunnerOptions.readyLine(runner));
            throw new RunnerFault(queue.awaitRefusal());
        }
    }

    private static String machineName() throws IOException {
        Path file = Path.of("/proc/sys/kernel/hostname");
        return Files.exists(file) ? Files.readString(file).strip() : "runner";
    }
}
