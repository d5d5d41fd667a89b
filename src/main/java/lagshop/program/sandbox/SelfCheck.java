package lagshop.program.sandbox;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.program.Execution;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.RunnerFault;
import lagshop.program.WorkFolder;

/** Proves each limit with a small script that ends by itself, aimed only at this process's own listener and files. */
public final class SelfCheck {
    private static final Limits ROOMY = Limits.ofTest(5000);

    private final Launcher launcher;
    private final WorkFolder folder;

    private SelfCheck(Launcher launcher, WorkFolder folder) {
        this.launcher = launcher;
        this.folder = folder;
    }

    /**
     * The only way to get sandboxes: one for each of that many cores.
     *
     * @param secrets what no program may see, besides the jar
     * @throws RunnerFault if the machine has no sandbox, or one of its limits does not hold
     */
    public static List<Launcher> provenSandboxes(int count, List<Path> secrets) throws InterruptedException {
        List<Path> hidden = Stream.concat(
                        secrets.stream(),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .limit(1)
                                .map(Path::of))
                .filter(Files::exists)
                .map(SelfCheck::real)
                .toList();
        List<Sandbox> sandboxes = Sandbox.onCores(count, hidden);
        List<String> failures = failures(sandboxes.get(0), hidden);
        if (!failures.isEmpty()) {
            throw new RunnerFault("Programs cannot be run, because on this machine the sandbox does not "
                    + String.join(", nor ", failures) + ".");
        }
        return List.copyOf(sandboxes);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the launcher fails to do. */
    static List<String> failures(Launcher launcher, List<Path> secrets) throws InterruptedException {
        try (WorkFolder folder = new WorkFolder()) {
            return new SelfCheck(launcher, folder)
                    .results(secrets).entrySet().stream()
                            .filter(result -> !result.getValue())
                            .map(Map.Entry::getKey)
                            .toList();
        } catch (IOException e) {
            throw new RunnerFault("The sandbox cannot be checked (" + e.getMessage() + ").", e);
        }
    }

    private Map<String, Boolean> results(List<Path> secrets) throws IOException, InterruptedException {
        Map<String, Boolean> holds = new LinkedHashMap<>();
        holds.put("cut off the network", cutsOffNetwork());
        holds.put("hide the runner's files", hidesFiles(secrets));
        holds.put(
                "hide the environment", passes("! env | grep -qvE '^(PATH|HOME|LANG|MALLOC_ARENA_MAX|PWD|SHLVL|_)='"));
        holds.put("hide other processes", passes("set -- /proc/[0-9]*; (($# <= 3))"));
        holds.put("drop privileges", passes("((UID != 0)) && grep -q '^CapEff:\\s*0*$' /proc/self/status"));
        holds.put("keep to one core", passes("taskset -pc 0-1023 $$ >&2; [[ $(nproc) == 1 ]]"));
        holds.put(
                "limit CPU time",
                ends(
                        Execution.Ending.TIME,
                        new Limits(200, 10_000, 512, 16, 1000),
                        "for child in 1 2; do (while ((SECONDS < 5)); do :; done) & done; wait"));
        holds.put("limit wall time", ends(Execution.Ending.TIME, new Limits(5000, 200, 512, 16, 1000), "sleep 3"));
        holds.put(
                "limit memory",
                ends(
                        Execution.Ending.MEMORY,
                        new Limits(5000, 10_000, 16, 16, 1000),
                        "printf -v text '%*s' 40000000 ''; sleep 3; :"));
        holds.put(
                "limit processes",
                passes("! timeout 2 sh -c 'for n in $(seq " + (Limits.PROCESSES + 1)
                        + "); do sleep 1 & done' >/dev/null 2>&1"));
        holds.put(
                "limit files",
                passes("[[ ! -w /usr && ! -w / && ! -w . && $(ulimit -n) == " + Limits.OPEN_FILES
                        + " ]] && cd $(mktemp -d) && fill() { yes | head -c " + (Limits.FILE_MEGABYTES / 2 + 1)
                        + "M >$1; } && fill a && ! fill b"));
        holds.put("limit output", ends(Execution.Ending.OUTPUT, new Limits(5000, 10_000, 512, 16, 1000), "seq 1000"));
        holds.put("end all that a program leaves behind", leavesNothing());
        return holds;
    }

    private boolean cutsOffNetwork() throws IOException, InterruptedException {
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            listener.configureBlocking(false);
            boolean refused = passes(
                    "(exec 3<>/dev/tcp/127.0.0.1/$1) 2>&1 | grep -qE 'refused|unreachable'",
                    Integer.toString(listener.socket().getLocalPort()));
            try (SocketChannel caller = listener.accept()) {
                return refused && caller == null;
            }
        }
    }

    private boolean hidesFiles(List<Path> secrets) throws IOException, InterruptedException {
        Path open = Files.createTempFile("lagshop-check-", "");
        try {
            Files.writeString(open, "Anybody on this machine may read this.");
            Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rw-r--r--"));
            return passes(
                    "for path; do [[ -f $path || ( -d $path && $(ls -A \"$path\") ) ]] && exit 1; done; :",
                    Stream.concat(Stream.of(open), secrets.stream())
                            .map(Path::toString)
                            .toArray(String[]::new));
        } finally {
            Files.delete(open);
        }
    }

    private boolean leavesNothing() throws InterruptedException {
        String mark = "3." + Math.abs(new SecureRandom().nextLong() / 2);
        return passes("setsid sleep $1 >/dev/null 2>&1 & sleep 0.05; : >${TMPDIR:-/tmp}/$1", mark)
                && ProcessHandle.allProcesses()
                        .noneMatch(process ->
                                process.info().commandLine().orElse("").contains(mark))
                && passes("[[ ! -e ${TMPDIR:-/tmp}/$1 ]]", mark);
    }

    private boolean passes(String script, String... arguments) throws InterruptedException {
        return run(ROOMY, script, arguments).succeeded();
    }

    private boolean ends(Execution.Ending ending, Limits limits, String script) throws InterruptedException {
        return run(limits, script).ending() == ending;
    }

    private Execution run(Limits limits, String script, String... arguments) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("bash", "-c", script, "check"));
        command.addAll(List.of(arguments));
        return launcher.run(command, folder.files(), "", limits);
    }
}
