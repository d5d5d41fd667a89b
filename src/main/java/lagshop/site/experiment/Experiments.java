package lagshop.site.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.generate.Recipe;
import lagshop.site.http.Request;
import lagshop.site.http.limit.Limit;
import lagshop.site.queue.Task;
import lagshop.site.queue.TaskRun;
import lagshop.site.queue.TaskStore;
import lagshop.site.text.Json;

/** Runs designs in the background queue. */
public final class Experiments {
    public static final String KIND = "experiment";

    private final Database database;
    private final TaskStore tasks;

    public Experiments(Database database, TaskStore tasks) {
        this.database = database;
        this.tasks = tasks;
    }

    Optional<Findings> findings(Design design) {
        return database.read(handle -> ExperimentStore.trials(handle, design))
                .map(trials -> new Findings(design, trials));
    }

    Optional<Task> task(Design design) {
        return tasks.latest(KIND, design.query());
    }

    /** Queues the design, unless it is already queued or done. */
    void start(Request request, Design design) {
        if (task(design).filter(Task::isActive).isEmpty()
                && findings(design).map(Findings::lacksAlgorithms).orElse(true)) {
            request.countAgainst(Limit.SEARCH);
            String owner = request.sender();
            database.change(handle -> tasks.add(handle, KIND, design.query(), owner, Json.write(design)));
        }
    }

    /** Reports its progress as the percentage of all jobs that are done. */
    public void run(TaskRun run) {
        Design design = Json.read(run.task().payload(), Design.class);
        List<Recipe> recipes = design.recipes();
        long total = recipes.stream().mapToLong(Recipe::jobs).sum();
        long done = 0;
        List<Trial> trials = new ArrayList<>();
        for (Recipe recipe : recipes) {
            if (run.shouldStop()) {
                return;
            }
            trials.addAll(Trial.all(design, recipe));
            done += recipe.jobs();
            run.report(Long.toString(100 * done / total));
        }
        database.change(handle -> ExperimentStore.put(handle, design, trials));
    }
}
