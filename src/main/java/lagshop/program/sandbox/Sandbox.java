package lagshop.program.sandbox;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.program.Execution;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.RunnerFault;
import lagshop.program.Supervisor;
import lagshop.program.Usage;

/** Runs each command in a bubblewrap sandbox of its own, on one core. */
public final class Sandbox implements Launcher {
    private static final int NOBODY = 65534;
    private static final String SYSTEM_PATH = "/usr/local/bin:/usr/bin:/bin";
    private static final String STARTED = "started\n";

    /** Outside the sandbox: hands bubblewrap the filter and the input, and notes the CPU time of all that it reaped. */
    private static final String OUTSIDE = "\"$@\" 3<filter 4<&0 </dev/null; status=$?;"
            + " read -r times </proc/$$/stat; echo \"$times\" >times; exit $status";

    /** The sandbox's first process. When it ends, the kernel ends all the others. */
    private static final String INSIDE = "echo started; \"$@\" </input; exit $?";

    private final byte[] filter = SystemCallFilter.forThisMachine();
    private final List<String> system;
    private final int core;

    private Sandbox(List<String> system, int core) {
        this.system = system;
        this.core = core;
    }

    /**
     * One sandbox for each of that many cores. They are not yet {@linkplain SelfCheck checked}.
     *
     * @param secrets files and folders to cover up if they lie among the system's own
     * @throws RunnerFault if the machine lacks what a sandbox needs
     */
    static List<Sandbox> onCores(int count, List<Path> secrets) {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new RunnerFault("Programs can be run only on Linux, since the sandbox is bubblewrap.");
        }
        for (String tool : List.of("bwrap", "setpriv", "taskset", "prlimit", "bash")) {
            locate(tool);
        }
        try {
            List<String> system = SystemView.arguments(secrets, SYSTEM_PATH);
            List<Integer> cores = allowedCores();
            // Several runners on one machine should not all begin with the same core.
            long first = ProcessHandle.current().pid();
            return IntStream.range(0, count)
                    .mapToObj(slot -> new Sandbox(system, cores.get((int) ((first + slot) % cores.size()))))
                    .toList();
        } catch (IOException e) {
            throw new RunnerFault("The system's folders cannot be read: " + e.getMessage() + ".", e);
        }
    }

    static boolean isRoot() {
        return new UnixSystem().getUid() == 0;
    }

    private static String locate(String tool) {
        return Stream.of(requireNonNullElse(System.getenv("PATH"), SYSTEM_PATH).split(":"))
                .map(folder -> Path.of(folder, tool).toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new RunnerFault("Programs cannot be run, because " + tool
                        + " is missing: install the packages bubblewrap, util-linux and bash."))
                .toString();
    }

    private static List<Integer> allowedCores() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("Cpus_allowed_list:"))
                .flatMap(line -> Stream.of(line.replaceFirst(".*\\s", "").split(",")))
                .map(range -> range.split("-"))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
    }

    @Override
    public Execution run(List<String> command, Path folder, String input, Limits limits) throws InterruptedException {
        return launch(command, "--ro-bind", folder, input, limits);
    }

    @Override
    public Execution compile(List<String> command, Path folder) throws InterruptedException {
        // Messages go to standard output, of which far more is kept.
        return launch(
                join(List.of("sh", "-c", "exec \"$@\" 2>&1", "sh"), command), "--bind", folder, "", Limits.COMPILER);
    }

    private Execution launch(List<String> command, String bind, Path folder, String input, Limits limits)
            throws InterruptedException {
        Path home = requireNonNull(folder.getParent());
        try {
            prepare(home);
            ProcessBuilder builder = new ProcessBuilder(
                    join(join(outside(), bubblewrap(bind, folder, limits)), join(inside(limits), command)));
            builder.directory(home.toFile()).environment().clear();
            Process process = builder.start();
            if (isRoot()) {
                openStreamsToNobody(process);
            }
            Execution run = Supervisor.watch(process, input, limits.withRoomFor(STARTED), () -> stop(process));
            String times = Files.readString(home.resolve("times"));
            if (!run.output().startsWith(STARTED) || times.isEmpty()) {
                throw new RunnerFault(
                        run.output().startsWith(STARTED)
                                ? "The sandbox was ended from outside."
                                : "The sandbox did not start ("
                                        + run.errors().strip().replaceAll("\\s+", " ") + ").");
            }
            long cpuMillis = Math.max(run.cpuMillis(), Usage.cpuMillis(times));
            return new Execution(
                    run.ending() == Execution.Ending.EXITED && cpuMillis > limits.cpuMillis() && !run.succeeded()
                            ? Execution.Ending.TIME
                            : run.ending(),
                    run.exitCode(),
                    cpuMillis,
                    run.output().substring(STARTED.length()),
                    run.errors());
        } catch (IOException e) {
            throw new RunnerFault("The sandbox did not start (" + e.getMessage() + ").", e);
        }
    }

    private void prepare(Path home) throws IOException {
        Files.write(home.resolve("filter"), filter);
        Files.writeString(home.resolve("times"), "");
        if (isRoot()) {
            try (Stream<Path> paths = Files.walk(home)) {
                for (Path path : paths.toList()) {
                    Files.setAttribute(path, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    /** Lets a program open /dev/stdout by name. It cannot start before this, since bubblewrap waits for its input. */
    private static void openStreamsToNobody(Process process) {
        for (int stream = 1; stream <= 2; stream++) {
            new File("/proc/" + process.pid() + "/fd/" + stream).setWritable(true, false);
        }
    }

    /** Root would be exempt from the limit on processes, so it gives up its rights first. */
    private List<String> outside() {
        String user = isRoot() ? " --reuid " + NOBODY + " --regid " + NOBODY + " --clear-groups" : "";
        return join(
                join(List.of(locate("setpriv")), words("--pdeathsig KILL" + user)),
                List.of(locate("taskset"), "-c", Integer.toString(core), "/bin/sh", "-c", OUTSIDE, "sh"));
    }

    private List<String> bubblewrap(String bind, Path folder, Limits limits) {
        List<String> arguments = new ArrayList<>(List.of(locate("bwrap")));
        arguments.addAll(
                words("--unshare-all --unshare-user --disable-userns --die-with-parent --new-session --as-pid-1"
                        + " --uid " + NOBODY + " --gid " + NOBODY + " --hostname sandbox --cap-drop ALL --seccomp 3"
                        + " --clearenv --setenv HOME /tmp --setenv LANG C.UTF-8 --setenv MALLOC_ARENA_MAX 1"
                        + " --proc /proc --remount-ro /proc --ro-bind-data 4 /input"
                        + " --size " + (limits.fileMegabytes() << 20) + " --tmpfs /tmp"));
        arguments.addAll(system);
        arguments.addAll(List.of(bind, folder.toString(), "/program", "--chdir", "/program", "--remount-ro", "/"));
        return arguments;
    }

    /** The limits on CPU time and data only back up the supervisor's, which count all processes together. */
    private static List<String> inside(Limits limits) {
        return join(
                List.of("/bin/sh", "-c", INSIDE, "sh"),
                words("prlimit --core=0 --nproc=" + (Limits.PROCESSES + 1) + " --nofile=" + Limits.OPEN_FILES
                        + " --fsize=" + (limits.fileMegabytes() << 20) + " --stack=" + (64 << 20)
                        + " --data=" + (3L << 30) + " --cpu=" + (limits.cpuMillis() / 1000 + 2) + " --"));
    }

    /** Kills the sandbox's first process. Bubblewrap then ends only once all the others are gone. */
    private static void stop(Process shell) {
        List<ProcessHandle> bubblewrap = shell.children().toList();
        List<ProcessHandle> first =
                bubblewrap.stream().flatMap(ProcessHandle::children).toList();
        (first.isEmpty() ? bubblewrap : first).forEach(ProcessHandle::destroyForcibly);
    }

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
