package lagshop.site.queue;

/** A running task, which can report its progress and be told to stop. */
public final class TaskRun {
    private final Task task;
    private volatile String progress;
    private volatile boolean stopped;
    private volatile Runnable onStop = () -> {};

    TaskRun(Task task) {
        this.task = task;
        this.progress = task.progress();
    }

    public Task task() {
        return task;
    }

    /** Cheap: the newest report is stored with the next heartbeat, and when the work ends. */
    public void report(String newProgress) {
        progress = newProgress;
    }

    String progress() {
        return progress;
    }

    /** True after a cancel or at shutdown. The work should store what it has and return; after a shutdown it runs again. */
    public boolean shouldStop() {
        return stopped;
    }

    /** For work that does not poll {@link #shouldStop}. The action may run on any thread, and more than once. */
    public void onStop(Runnable action) {
        onStop = action;
        if (stopped) {
            action.run();
        }
    }

    void stop() {
        stopped = true;
        onStop.run();
    }
}
