package lagshop.site.program;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import lagshop.db.Database;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.program.Execution;
import lagshop.program.Judgement;
import lagshop.program.Limits;
import lagshop.program.Outcome;
import lagshop.program.ProgramInput;
import lagshop.program.Source;
import lagshop.program.runner.WorkSource;
import lagshop.site.contest.Contests;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.ResultStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.site.contest.programs.TestResult;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.Task;
import lagshop.site.queue.TaskStore;
import lagshop.site.text.Texts;
import org.jdbi.v3.core.Handle;

/** The site's end of a runner's work: hands out runs test by test, and has the judge decide on what comes back. */
public final class RunDispatch implements WorkSource {
    /** How much of a stream's end is kept. Of a hidden test only teachers see it. */
    private static final int KEPT_OF_A_TRY = Limits.ERROR_BYTES + 100;

    private static final int KEPT_OF_A_TEST = 1000;
    private static final int KEPT_OF_THE_COMPILER = Limits.COMPILER.outputBytes() + 1000;
    private static final int FAULTS_THAT_END_A_TRY = 3;
    private static final int LONGEST_PAUSE_SECONDS = 300;

    private final Database database;
    private final TaskStore tasks;
    private final InstanceStore instances;
    private final Contests contests;
    private final Cache<Offer, Boolean> noted = Caffeine.newBuilder()
            .expireAfterWrite(RunnerStore.NOTE_EVERY)
            .maximumSize(1000)
            .build();

    public RunDispatch(Database database, TaskStore tasks, InstanceStore instances, Contests contests) {
        this.database = database;
        this.tasks = tasks;
        this.instances = instances;
        this.contests = contests;
    }

    /** Notes that the runner is there, and what it has. */
    public void greet(Offer offer) {
        if (noted.getIfPresent(offer) == null) {
            database.change(handle -> RunnerStore.note(handle, offer.runner(), offer.languages()));
            noted.put(offer, true);
        }
    }

    @Override
    public Optional<Assignment> take(Offer offer) {
        greet(offer);
        return tasks.lease(
                offer.languages().keySet().stream().map(RunQueue::kind).toList(),
                (handle, task) -> assign(handle, task, offer.runner()));
    }

    private Optional<Assignment> assign(Handle handle, Task task, String runner) {
        Run run = RunStore.find(handle, task.subject()).orElse(null);
        if (run == null) {
            tasks.complete(handle, task);
            return Optional.empty();
        }
        if (!run.runner().isEmpty()) {
            RunStore.noteFault(handle, run, "It stopped answering.");
            announce(handle, run);
        }
        Optional<Source> source = ProgramStore.source(handle, program(handle, run));
        if (source.isEmpty() || (run.purpose() == Run.Purpose.TRY && task.attempts() > FAULTS_THAT_END_A_TRY)) {
            finish(handle, task, run);
            return Optional.empty();
        }
        RunStore.assign(handle, run, runner);
        return Optional.of(new Assignment(new Lease(task.id(), task.attempts()), source.get(), run.cpuMillis()));
    }

    @Override
    public void renew(Offer offer, Lease lease) {
        greet(offer);
        database.change(handle -> held(handle, lease).ifPresent(task -> tasks.renew(handle, task, task.progress())));
    }

    @Override
    public Optional<TestInput> compiled(Lease lease, Execution compilation) {
        ResultStore.Details details = new ResultStore.Details(
                new Judgement(compilation.succeeded() ? Outcome.OK : Outcome.COMPILE, null, ""),
                compilation.cpuMillis(),
                end(compilation.compilerMessages(), KEPT_OF_THE_COMPILER),
                "");
        return record(
                lease,
                (handle, run) -> ResultStore.add(handle, run, ResultStore.COMPILER, details, null),
                compilation.succeeded());
    }

    @Override
    public Optional<TestInput> ran(Lease lease, long test, Execution execution) {
        Run leased = database.read(handle -> held(handle, lease).flatMap(task -> RunStore.find(handle, task.subject())))
                .orElse(null);
        if (leased == null || test < 0 || test >= leased.tests().size()) {
            return Optional.empty();
        }
        String instanceId = leased.tests().get((int) test);
        Instance instance = database.read(handle -> instances.find(handle, instanceId))
                .map(instances::jobs)
                .orElse(null);
        if (instance == null) {
            return record(lease, (handle, run) -> {}, true);
        }
        Judgement judgement = Judgement.of(instance, execution);
        Orders orders = judgement.orders();
        BigDecimal makespan = orders == null ? null : orders.schedule(instance).makespan();
        boolean isTry = leased.purpose() == Run.Purpose.TRY;
        ResultStore.Details details = new ResultStore.Details(
                judgement,
                execution.cpuMillis(),
                isTry ? end(execution.output(), KEPT_OF_A_TRY) : "",
                end(execution.errors(), isTry ? KEPT_OF_A_TRY : KEPT_OF_A_TEST));
        return record(lease, (handle, run) -> ResultStore.add(handle, run, instanceId, details, makespan), true);
    }

    private static String end(String text, int most) {
        return (text.length() <= most ? text : "[…]" + text.substring(text.length() - most))
                .replaceAll("[\\x00\\p{Cs}]", "\uFFFD");
    }

    /** Stores a report if its lease still holds, and finishes the run in the same commit as its last result. */
    private Optional<TestInput> record(Lease lease, BiConsumer<Handle, Run> report, boolean goOn) {
        record Next(int number, StoredInstance instance) {}
        Optional<Next> next = database.write(handle -> held(handle, lease)
                .flatMap(task -> RunStore.find(handle, task.subject()).flatMap(run -> {
                    report.accept(handle, run);
                    Map<String, TestResult> done = ResultStore.of(handle, run.id());
                    // A test that the teacher has removed meanwhile is passed over.
                    Optional<Next> open = IntStream.range(0, goOn ? run.tests().size() : 0)
                            .filter(number -> !done.containsKey(run.tests().get(number)))
                            .boxed()
                            .flatMap(
                                    number -> instances
                                            .find(handle, run.tests().get(number))
                                            .map(stored -> new Next(number, stored))
                                            .stream())
                            .findFirst();
                    open.ifPresentOrElse(
                            test -> tasks.renew(handle, task, Integer.toString(test.number())),
                            () -> finish(handle, task, run));
                    return open;
                })));
        return next.map(test -> new TestInput(test.number(), ProgramInput.of(instances.jobs(test.instance()))));
    }

    /** The run waits a little longer after each fault, and is never given up. */
    @Override
    public void fail(Lease lease, String fault) {
        database.change(handle -> held(handle, lease).ifPresent(task -> {
            RunStore.find(handle, task.subject()).ifPresent(run -> {
                RunStore.noteFault(handle, run, Texts.shortened(fault, 500));
                announce(handle, run);
            });
            tasks.putBack(
                    handle,
                    task,
                    Duration.ofSeconds(Math.min(LONGEST_PAUSE_SECONDS, (long) task.attempts() * task.attempts())));
        }));
    }

    private Optional<Task> held(Handle handle, Lease lease) {
        return tasks.held(handle, lease.task(), lease.attempt()).filter(task -> RunQueue.KINDS.contains(task.kind()));
    }

    private void finish(Handle handle, Task task, Run run) {
        RunStore.finish(handle, run);
        tasks.complete(handle, task);
        announce(handle, run);
    }

    private void announce(Handle handle, Run run) {
        contests.noteChange(handle, program(handle, run).contestId());
    }

    private static Program program(Handle handle, Run run) {
        return ProgramStore.find(handle, run.programId()).orElseThrow();
    }
}
