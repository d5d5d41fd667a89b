package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import lagshop.model.BadInputException;
import lagshop.program.runner.Runner;
import lagshop.site.Site;
import lagshop.site.config.SiteSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code serve}: runs the site until the process is told to stop. */
@Command(name = "serve", description = "Run the site. This is also what no command does.")
final class ServeCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private DataOptions data;

    @Option(
            names = "--host",
            defaultValue = "${env:LAGSHOP_HOST:-127.0.0.1}",
            description = "The address to listen on (LAGSHOP_HOST; default: 127.0.0.1, this machine only).")
    private String host;

    @Option(
            names = "--port",
            defaultValue = "${env:LAGSHOP_PORT:-7070}",
            description = "The port; 0 for any free one (LAGSHOP_PORT; default: 7070).")
    private int port;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            defaultValue = "${env:LAGSHOP_BASE_URL}",
            description = "The address that users see, behind a proxy (LAGSHOP_BASE_URL).")
    private @Nullable String baseUrl;

    @Option(
            names = "--trust-proxy",
            description = "Believe X-Forwarded-For and X-Forwarded-Proto (LAGSHOP_TRUST_PROXY).")
    private boolean trustProxy;

    @Option(
            names = "--no-rate-limits",
            description = "Switch the rate limits off, for tests and benchmarks (LAGSHOP_NO_RATE_LIMITS).")
    private boolean noRateLimits;

    @Option(
            names = "--workers",
            paramLabel = "N",
            defaultValue = "${env:LAGSHOP_WORKERS}",
            description = "Background searches at once (LAGSHOP_WORKERS; default: all cores but one, at most 4).")
    private @Nullable Integer workers;

    @Option(
            names = "--anonymous-quota",
            paramLabel = "MB",
            defaultValue = "${env:LAGSHOP_ANONYMOUS_QUOTA:-500}",
            description = "Room for all uploads made without an account (LAGSHOP_ANONYMOUS_QUOTA; default: 500).")
    private int anonymousQuota;

    @Option(
            names = "--keep-backups",
            paramLabel = "N",
            defaultValue = "${env:LAGSHOP_KEEP_BACKUPS:-7}",
            description = "How many daily backups to keep; 0 makes none (LAGSHOP_KEEP_BACKUPS; default: 7).")
    private int keptBackups;

    @Option(
            names = "--run-programs",
            description =
                    "Run students' programs here, in a sandbox. It needs Linux and bubblewrap (LAGSHOP_RUN_PROGRAMS).")
    private boolean runPrograms;

    @Mixin
    private RunnerOptions runnerOptions;

    @Override
    public Integer call() throws IOException, InterruptedException {
        int spareCores = Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() - 1));
        SiteSettings settings = new SiteSettings(
                host,
                port,
                baseUrl == null || baseUrl.isBlank() ? null : baseUrl,
                trustProxy || isSet("LAGSHOP_TRUST_PROXY"),
                !noRateLimits && !isSet("LAGSHOP_NO_RATE_LIMITS"),
                requireNonNullElse(workers, spareCores),
                anonymousQuota * 1024L * 1024,
                keptBackups,
                Clock.systemUTC());
        Runner runner = null;
        if (runPrograms || isSet("LAGSHOP_RUN_PROGRAMS")) {
            // The folder must exist for the sandbox to cover it up.
            runner = runnerOptions.provenRunner(
                    "beside the site",
                    List.of(Files.createDirectories(data.location().folder())));
            main.terminal().print(RunnerOptions.readyLine(runner));
        }
        Site site = Site.start(data.location(), settings, runner);
        Runtime.getRuntime().addShutdownHook(new Thread(site::close, "shutdown"));
        Optional<String> setupLink = site.setupLink();
        if (setupLink.isPresent()) {
            main.terminal().print("To make the admin's account, open this one-time link: " + setupLink.get());
        }
        main.terminal().print("Lagshop is running at " + site.url());

        Thread.currentThread().join();
        return Exit.DONE;
    }

    private static boolean isSet(String variable) {
        String value = requireNonNullElse(System.getenv(variable), "").toLowerCase(Locale.ROOT);
        if (!value.matches("|0|1|true|false|yes|no")) {
            throw new BadInputException(variable + " is \"" + value + "\"; expected true or false.");
        }
        return value.matches("1|true|yes");
    }
}
