package lagshop.program.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.program.CompiledProgram;
import lagshop.program.Execution;
import lagshop.program.Judgement;
import lagshop.program.Language;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.LocalLauncher;
import lagshop.program.ProgramInput;
import lagshop.program.Source;
import lagshop.program.Toolchain;
import lagshop.testing.Together;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program here ends by itself, and is aimed only at a listener and files that the test sets up. */
@Tag("sandbox")
class SandboxTest {
    private static final Instance JOBS = Instance.of(new long[] {1, 1}, new long[] {1, 1}, new long[] {0, 10});
    private static Launcher sandbox;
    private static final Map<Language, Toolchain> TOOLCHAINS = new EnumMap<>(Language.class);

    @BeforeAll
    static void prove() throws InterruptedException {
        sandbox = SelfCheck.provenSandboxes(1, List.of()).get(0);
        for (Language language : Language.values()) {
            TOOLCHAINS.put(language, Toolchain.find(language, sandbox).orElseThrow());
        }
    }

    private static CompiledProgram compile(Language language, String text) throws InterruptedException {
        return new CompiledProgram(new Source("test", language, text), TOOLCHAINS.get(language), sandbox);
    }

    private static Execution run(Language language, long millis, String text) throws InterruptedException {
        try (CompiledProgram program = compile(language, text)) {
            assertThat(program.compilation().compilerMessages()).isEmpty();
            return program.run(ProgramInput.of(JOBS), Limits.ofTest(millis));
        }
    }

    private static Execution python(long millis, String text) throws InterruptedException {
        return run(Language.PYTHON, millis, "import os, sys, time\n" + text);
    }

    @ParameterizedTest
    @EnumSource
    void eachStarterGivesAFeasibleAnswer(Language language) throws InterruptedException {
        Execution run = run(language, 5000, language.starter().text());
        assertThat(run.errors()).isEmpty();
        assertThat(Judgement.of(JOBS, run).orders()).isEqualTo(Orders.same(new int[] {1, 0}));
    }

    @ParameterizedTest
    @EnumSource
    void eachCompilerNamesTheFaultyLine(Language language) throws InterruptedException {
        try (CompiledProgram program = compile(language, "\n\nthis is ) no program\n")) {
            assertThat(program.compilation().succeeded()).isFalse();
            assertThat(program.compilation().compilerMessages()).contains("3", "this is ) no program");
        }
    }

    /** Each program holds 100 MB for each job of its input. */
    @ParameterizedTest
    @EnumSource
    void eachLanguageMayUse300MegabytesButNot700(Language language) throws InterruptedException {
        String text = switch (language) {
            case PYTHON -> "import time\nkept = [b'x' * 10**7 for _ in range(10 * int(input()))]\ntime.sleep(0.2)";
            case JAVA ->
                "class Big { public static void main(String[] a) { var kept = new byte[10 * new java.util.Scanner(System.in).nextInt()][10_000_000]; } }";
            case CPP ->
                "#include <cstdio>\n#include <cstdlib>\n#include <unistd.h>\nint main() { long n; if (scanf(\"%ld\", &n) < 1) return 1; n *= 100000000;"
                        + " volatile char* kept = (char*) malloc(n); for (long i = 0; i < n; i += 4096) kept[i] = 1; usleep(200000); }";
            case JAVASCRIPT ->
                "const kept = Array.from({length: 10 * require('fs').readFileSync('/dev/stdin', 'utf8')}, () => Buffer.alloc(1e7, 1)); setTimeout(() => kept, 200);";
        };
        try (CompiledProgram program = compile(language, text)) {
            assertThat(program.run("3", Limits.ofTest(20_000))).matches(Execution::succeeded);
            assertThat(program.run("7", Limits.ofTest(20_000)).ending()).isEqualTo(Execution.Ending.MEMORY);
        }
    }

    @Test
    void memoryIsAddedUpOverProcessesAndCannotBeKeptOutsideThem() throws InterruptedException {
        assertThat(python(20_000, "os.fork(); os.fork(); kept = b'x' * 150_000_000; time.sleep(10)")
                        .ending())
                .isEqualTo(Execution.Ending.MEMORY);
        assertThat(python(2000, "os.memfd_create('kept')").errors()).contains("PermissionError");
        assertThat(python(2000, "import mmap; mmap.mmap(-1, 4096)").errors()).contains("PermissionError");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import threading\nfor _ in range(4): threading.Thread(target=burn, args=(0.25,)).start()",
                "for _ in range(4):\n  if not os.fork(): burn(0.25); os._exit(0)\n  os.wait()",
                "for _ in range(4):\n  if not os.fork():\n    if not os.fork(): burn(0.25)\n    os._exit(0)\nos.close(w); os.read(r, 1)",
                "import signal; signal.signal(signal.SIGCHLD, signal.SIG_IGN)\nfor _ in range(25):\n  if not os.fork(): burn(0.04); os.write(w, b'x'); os._exit(0)\n  os.read(r, 1)"
            })
    void cpuTimeCoversThreadsChildrenOrphansAndIgnoredChildren(String oneSecondOfWork) throws InterruptedException {
        String text = "r, w = os.pipe()\ndef burn(s):\n  while time.thread_time() < s: pass\n" + oneSecondOfWork;
        Execution stopped = python(600, text);
        assertThat(stopped.ending()).isEqualTo(Execution.Ending.TIME);
        assertThat(stopped.cpuMillis()).isGreaterThan(600);
        assertThat(python(3000, text)).matches(Execution::succeeded);
    }

    @Test
    void sleepIsNoCpuTimeButEndsAtTheWallLimitAndTheLastAnswerCounts() throws InterruptedException {
        assertThat(python(300, "time.sleep(0.6)")).matches(Execution::succeeded);
        Execution run = python(300, "print('1 2\\n1 2\\n2 1\\n1 2\\n1 2'); time.sleep(20)");
        assertThat(run.ending()).isEqualTo(Execution.Ending.TIME);
        assertThat(Judgement.of(JOBS, run).orders()).isEqualTo(Orders.of(new int[] {1, 0}, new int[] {0, 1}));
    }

    @Test
    void aProgramCannotPassItsOwnStallOrEndOffAsTheRunnersFault() throws InterruptedException {
        assertThat(run(Language.CPP, 100, "#include <unistd.h>\nint main() { if (!vfork()) { sleep(5); _exit(0); } }")
                        .ending())
                .isEqualTo(Execution.Ending.TIME);
        assertThat(python(2000, "os.kill(0, 9)").exitCode()).isEqualTo(137);
        assertThat(python(2000, "open('/proc/1/mem', 'wb')").errors()).contains("Read-only");
    }

    @Test
    void theStreamsCanBeOpenedByName() throws InterruptedException {
        assertThat(python(2000, "open('/dev/stdout', 'w').write(open('/dev/stdin').read())")
                        .output())
                .isEqualTo(ProgramInput.of(JOBS));
    }

    /** Node would otherwise keep what does not fit into the pipe until its program pauses. */
    @Test
    void allThatJavaScriptPrintsArrivesThoughItNeverPauses() throws InterruptedException {
        Execution run = run(
                Language.JAVASCRIPT,
                500,
                "console.log('x'.repeat(3e6)); console.log('last'); for (const end = Date.now() + 20000; Date.now() < end; );");
        assertThat(run.ending()).isEqualTo(Execution.Ending.TIME);
        assertThat(run.output().length()).isEqualTo(3_000_006);
    }

    /** Five programs share the core, so each takes longer than its wall limit of 2.2 s. */
    @Test
    void aBusyCoreStopsNobody() {
        assertThat(Together.run(
                        5,
                        index -> Assertions.assertDoesNotThrow(
                                () -> python(600, "while time.process_time() < 0.5: pass"))))
                .allMatch(Execution::succeeded);
    }

    @Test
    void thereIsNoNetwork() throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            listener.setSoTimeout(50);
            assertThat(python(
                                    2000,
                                    "import socket; socket.create_connection(('127.0.0.1', " + listener.getLocalPort()
                                            + "), 1)")
                            .errors())
                    .contains("ConnectionRefusedError");
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void neitherProgramNorCompilerSeesTheMachinesFiles() throws Exception {
        Path file = Files.writeString(Files.createTempFile("open-to-all", ".h"), "the secret");
        try (CompiledProgram program = compile(Language.CPP, "#include \"" + file + "\"")) {
            assertThat(file.toFile().setReadable(true, false)).isTrue();
            assertThat(program.compilation().compilerMessages())
                    .contains("No such file")
                    .doesNotContain("the secret");
            assertThat(python(2000, "open('" + file + "')").errors()).contains("FileNotFoundError");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aProgramIsNobodyOnOneCoreWithABareEnvironment() throws InterruptedException {
        Execution run = python(
                2000,
                "print(os.getuid(), len(os.sched_getaffinity(0)), *sorted(os.environ))\nos.sched_setaffinity(0, range(64))");
        assertThat(run.output()).isEqualTo("65534 1 HOME LANG MALLOC_ARENA_MAX PATH PWD\n");
        assertThat(run.errors()).contains("PermissionError");
    }

    @Test
    void thirtyTwoProcessesMayRunAndNoneOutlivesTheRun() throws InterruptedException {
        String mark = "9." + System.nanoTime();
        Execution run = python(
                5000,
                "import subprocess\nfor n in range(2, 41):\n  subprocess.Popen(['sleep', '" + mark
                        + "'], start_new_session=True); print(n)");
        assertThat(run.output()).endsWith("\n32\n");
        assertThat(ProcessHandle.allProcesses())
                .noneMatch(process -> process.info().commandLine().orElse("").contains(mark));
    }

    @Test
    void filesAreLimitedAndGoneByTheNextTest() throws InterruptedException {
        try (CompiledProgram program = compile(
                Language.PYTHON,
                "import os\nprint(os.listdir('/tmp'), os.access('.', os.W_OK))\n"
                        + "for n in range(int(input())):\n  with open(f'/tmp/{n}', 'wb') as file: file.write(bytes(2**20))")) {
            assertThat(program.run("16", Limits.ofTest(2000))).matches(Execution::succeeded);
            Execution second = program.run("17", Limits.ofTest(2000));
            assertThat(second.output()).isEqualTo("[] False\n");
            assertThat(second.errors()).contains("No space left");
        }
    }

    @Test
    void outputIsLimitedAndErrorsAreCut() throws InterruptedException {
        Execution most = python(5000, "print('x' * (8 * 2**20 - 1)); print('y' * 10**6, file=sys.stderr)");
        assertThat(most.ending()).isEqualTo(Execution.Ending.EXITED);
        assertThat(most.errors()).hasSizeLessThan(66_000).endsWith("[cut at 64 KB]");
        assertThat(python(5000, "print('x' * 8 * 2**20)").ending()).isEqualTo(Execution.Ending.OUTPUT);
    }

    @Test
    void theSelfCheckFindsWhatIsMissingWithoutASandbox(@TempDir Path temporary) throws InterruptedException {
        Launcher bare = (command, folder, input, limits) -> new LocalLauncher()
                .run(
                        Stream.concat(Stream.of("env", "TMPDIR=" + temporary), command.stream())
                                .toList(),
                        folder,
                        input,
                        new Limits(20_000, 20_000, 512, 16, 1 << 20));
        assertThat(SelfCheck.failures(bare, List.of()))
                .contains(
                        "cut off the network",
                        "hide the runner's files",
                        "hide the environment",
                        "hide other processes",
                        "limit CPU time",
                        "limit wall time",
                        "limit memory",
                        "limit processes",
                        "limit files",
                        "limit output",
                        "end all that a program leaves behind");
    }
}
