package lagshop.program.runner;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import lagshop.program.CompiledProgram;
import lagshop.program.Language;
import lagshop.program.Launcher;
import lagshop.program.Limits;
import lagshop.program.RunnerFault;
import lagshop.program.Toolchain;
import lagshop.program.WorkFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One thread for each sandbox, which takes a program, compiles it once and runs it on each test. */
public final class Runner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);
    private static final long IDLE_MILLIS = 200;
    private static final long RENEW_MILLIS = 2000;

    private final List<Launcher> launchers;
    private final Map<Language, Toolchain> toolchains = new EnumMap<>(Language.class);
    private final WorkSource.Offer offer;
    private final Set<WorkSource.Lease> leases = ConcurrentHashMap.newKeySet();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> new Thread(work, "runner"));

    /** Looks for the languages that the launchers have. */
    public Runner(String name, List<Launcher> launchers) throws InterruptedException {
        this.launchers = launchers;
        Map<Language, String> titles = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            Toolchain.find(language, launchers.get(0)).ifPresent(toolchain -> {
                toolchains.put(language, toolchain);
                titles.put(language, toolchain.title());
            });
        }
        if (titles.isEmpty()) {
            throw new RunnerFault("Programs cannot be run, because none of python3, javac, g++ and node is installed.");
        }
        offer = new WorkSource.Offer(name, titles);
        WorkFolder.removeAbandoned();
    }

    public WorkSource.Offer offer() {
        return offer;
    }

    public void start(WorkSource source) {
        for (Launcher launcher : launchers) {
            threads.execute(() -> repeat(IDLE_MILLIS, () -> drain(source, launcher)));
        }
        threads.execute(() -> repeat(RENEW_MILLIS, () -> {
            for (WorkSource.Lease lease : leases) {
                source.renew(offer, lease);
            }
        }));
    }

    private interface Step {
        void run() throws InterruptedException;
    }

    private void repeat(long pauseMillis, Step step) {
        String lastFailure = "";
        try {
            while (!closing.await(pauseMillis, TimeUnit.MILLISECONDS)) {
                try {
                    step.run();
                    lastFailure = "";
                } catch (RuntimeException | VirtualMachineError e) {
                    if (!describe(e).equals(lastFailure) && closing.getCount() > 0) {
                        LOG.warn("{} The runner keeps trying.", describe(e));
                    }
                    lastFailure = describe(e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void drain(WorkSource source, Launcher launcher) throws InterruptedException {
        while (closing.getCount() > 0) {
            Optional<WorkSource.Assignment> taken = source.take(offer);
            if (taken.isEmpty()) {
                return;
            }
            WorkSource.Lease lease = taken.get().lease();
            leases.add(lease);
            try {
                run(source, launcher, taken.get());
            } catch (RuntimeException | VirtualMachineError fault) {
                source.fail(lease, describe(fault));
                throw fault;
            } finally {
                leases.remove(lease);
            }
        }
    }

    private void run(WorkSource source, Launcher launcher, WorkSource.Assignment assignment)
            throws InterruptedException {
        Toolchain toolchain = requireNonNull(toolchains.get(assignment.source().language()));
        Limits limits = Limits.ofTest(assignment.cpuMillis());
        try (CompiledProgram program = new CompiledProgram(assignment.source(), toolchain, launcher)) {
            if (!program.compilation().succeeded()) {
                requireWorking(toolchain, launcher);
            }
            Optional<WorkSource.TestInput> test = source.compiled(assignment.lease(), program.compilation());
            while (test.isPresent() && closing.getCount() > 0) {
                test = source.ran(
                        assignment.lease(),
                        test.get().number(),
                        program.run(test.get().input(), limits));
            }
        }
    }

    /** A compiler that is gone, or has no room to write, fails on the starter too, and that is no student's fault. */
    private static void requireWorking(Toolchain toolchain, Launcher launcher) throws InterruptedException {
        try (CompiledProgram starter = new CompiledProgram(toolchain.language().starter(), toolchain, launcher)) {
            if (!starter.compilation().succeeded()) {
                throw new RunnerFault(toolchain.title() + " does not compile its own starter: "
                        + starter.compilation().compilerMessages());
            }
        }
    }

    private static String describe(Throwable fault) {
        return fault instanceof RunnerFault ? String.valueOf(fault.getMessage()) : fault + ".";
    }

    /** Lets the tests in hand end. Their runs go on elsewhere once the leases run out. */
    @Override
    public void close() {
        closing.countDown();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(5, TimeUnit.SECONDS)) {
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
