package lagshop.site.experiment;

import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** The table of finished experiments. Only the newest are kept: an old one's link can run it again. */
final class ExperimentStore {
    private static final int KEPT = 500;

    private ExperimentStore() {}

    static Optional<List<Trial>> trials(Handle handle, Design design) {
        return handle.select("SELECT trials FROM experiment WHERE design = ?", design.query())
                .mapTo(String.class)
                .findOne()
                .map(json -> List.of(Json.read(json, Trial[].class)));
    }

    static void put(Handle handle, Design design, List<Trial> trials) {
        long seq = Database.nextKey(handle, "experiment", "seq");
        handle.execute("DELETE FROM experiment WHERE design = ? OR seq <= ?", design.query(), seq - KEPT);
        handle.execute(
                "INSERT INTO experiment (seq, design, trials) VALUES (?, ?, ?)",
                seq,
                design.query(),
                Json.write(trials));
    }
}
