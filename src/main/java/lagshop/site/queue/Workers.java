package lagshop.site.queue;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lagshop.db.DatabaseUnavailableException;
import lagshop.db.Threads;
import lagshop.site.error.FailureText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The threads that run the queue's tasks on this node. */
public final class Workers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    private final TaskStore queue;
    private final Map<String, Consumer<TaskRun>> workByKind = new ConcurrentHashMap<>();
    private final List<Runnable> regular = new ArrayList<>();
    private final Set<TaskRun> running = ConcurrentHashMap.newKeySet();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> new Thread(work, "worker"));

    public Workers(TaskStore queue) {
        this.queue = queue;
    }

    /** Says what a kind of task does. The work may run again after a crash, so it must be safe to repeat. */
    public void handle(String kind, Consumer<TaskRun> work) {
        workByKind.put(kind, work);
    }

    /** Something that every node does about once a second, however busy or few its workers are. */
    public void everySecond(Runnable step) {
        regular.add(step);
    }

    public void start(int count) {
        regular.forEach(step -> threads.execute(() -> repeat(Duration.ofSeconds(1), step)));
        for (int worker = 0; worker < count; worker++) {
            threads.execute(() -> repeat(PAUSE, this::drain));
        }
        threads.execute(() -> repeat(
                HEARTBEAT,
                () -> running.stream().filter(run -> !queue.heartbeat(run)).forEach(TaskRun::stop)));
    }

    private void repeat(Duration pause, Runnable step) {
        try {
            while (!closing.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    step.run();
                } catch (DatabaseUnavailableException e) {
                    LOG.debug("The queue cannot be reached");
                } catch (RuntimeException | VirtualMachineError e) {
                    LOG.error("The queue failed: {}", FailureText.trace(e));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void drain() {
        while (!isClosing()) {
            Optional<Task> task = queue.claim(workByKind.keySet());
            if (task.isEmpty()) {
                return;
            }
            run(new TaskRun(task.get()));
        }
    }

    private void run(TaskRun run) {
        Task.State outcome;
        running.add(run);
        try {
            if (!isClosing()) {
                requireNonNull(workByKind.get(run.task().kind()), run.task().kind())
                        .accept(run);
            }
            outcome = isClosing() ? Task.State.QUEUED : Task.State.DONE;
        } catch (DatabaseUnavailableException e) {
            outcome = Task.State.QUEUED;
        } catch (RuntimeException | VirtualMachineError e) {
            LOG.error("Task {} failed: {}", run.task().id(), FailureText.trace(e));
            outcome = Task.State.FAILED;
        } finally {
            running.remove(run);
        }
        queue.finish(run, outcome);
    }

    private boolean isClosing() {
        return closing.getCount() == 0;
    }

    @Override
    public void close() {
        closing.countDown();
        running.forEach(TaskRun::stop);
        Threads.finish(threads);
    }
}
