package lagshop.site.contest.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import lagshop.format.ExportFormat;
import lagshop.model.Instance;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Seat;
import lagshop.site.http.Admission;
import lagshop.site.http.Exports;
import lagshop.site.http.Limit;
import lagshop.site.http.Request;
import lagshop.site.http.Resources;
import lagshop.site.http.ZipBuilder;
import lagshop.site.submission.Stores;

/** One ZIP with a student's instances and two programs that fetch, solve naively and submit. */
final class StarterKit {
    private final Stores stores;
    private final Exercises exercises;

    StarterKit(Stores stores, Exercises exercises) {
        this.stores = stores;
        this.exercises = exercises;
    }

    void download(Request request) {
        Seat seat = exercises.seat(request);
        seat.requireOpened();
        stores.limits().take(Limit.EXPORT, request);
        Admission.forJobs(seat.exercises().stream()
                .mapToLong(exercise -> exercise.shared().jobCount())
                .sum());
        ZipBuilder zip = new ZipBuilder();
        for (Exercise exercise : seat.exercises()) {
            Instance instance = stores.instances().jobs(exercises.instance(seat, exercise));
            for (ExportFormat format : List.of(ExportFormat.CSV, ExportFormat.TXT)) {
                zip.add("instances/" + exercise.label() + "." + format.extension(), Exports.of(instance, format));
            }
        }
        // The address goes into string literals, and part of it may come from the request's Host header.
        String site = request.baseUrl().replaceAll("[^A-Za-z0-9:/.\\[\\]_-]", "");
        for (String name : List.of("README.txt", "starter.py", "Starter.java")) {
            zip.add(
                    name,
                    Resources.text("kit/" + name)
                            .replace("{{site}}", site)
                            .replace("{{contest}}", seat.contest().id())
                            .getBytes(UTF_8));
        }
        request.reply().download(seat.contest().title() + ".zip", ZipBuilder.MEDIA_TYPE, zip.finish());
    }
}
