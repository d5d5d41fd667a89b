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
import lagshop.site.submission.Stores;
import lagshop.site.text.Json;

/** Runs designs in the background queue and keeps their trials. An old result may be dropped: its link can run it again. */
final class Experiments {
    static final String KIND = "experiment";
    private static final int KEPT = 500;

    private final Stores stores;

    Experiments(Stores stores) {
        this.stores = stores;
    }

    Optional<Findings> findings(Design design) {
        return stores.database()
                .read(handle -> handle.select("SELECT trials FROM experiment WHERE design = ?", design.query())
                        .mapTo(String.class)
                        .findOne())
                .map(json -> new Findings(design, List.of(Json.read(json, Trial[].class))));
    }

    Optional<Task> task(Design design) {
        return stores.tasks().latest(KIND, design.query());
    }

    /** Queues the design, unless it is already queued or done. */
    void start(Request request, Design design) {
        if (task(design).filter(Task::isActive).isEmpty() && findings(design).isEmpty()) {
            request.countAgainst(Limit.SEARCH);
            String owner = request.sender();
            stores.database()
                    .change(handle -> stores.tasks().add(handle, KIND, design.query(), owner, Json.write(design)));
        }
    }

    /** Reports its progress as the percentage of all jobs that are done. */
    void run(TaskRun run) {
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
        String json = Json.write(trials);
        stores.database().change(handle -> {
            long seq = Database.nextKey(handle, "experiment", "seq");
            handle.execute("DELETE FROM experiment WHERE design = ? OR seq <= ?", design.query(), seq - KEPT);
            handle.execute("INSERT INTO experiment (seq, design, trials) VALUES (?, ?, ?)", seq, design.query(), json);
        });
    }
}
