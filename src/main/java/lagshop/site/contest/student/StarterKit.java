package lagshop.site.contest.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import lagshop.format.ExportFormat;
import lagshop.model.Instance;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.export.Exports;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Request;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.text.Resources;

/** One ZIP with a student's instances and two programs that fetch, solve naively and submit. */
public final class StarterKit {
    private final InstanceLoader loader;
    private final Participants participants;
    private final Exercises exercises;

    public StarterKit(InstanceLoader loader, Participants participants, Exercises exercises) {
        this.loader = loader;
        this.participants = participants;
        this.exercises = exercises;
    }

    void download(Request request) {
        Participant participant = participants.withDraws(request);
        participant.requireOpened();
        request.countAgainst(Limit.EXPORT);
        Admission.forJobs(participant.exercises().stream()
                .mapToLong(exercise -> exercise.shared().jobCount())
                .sum());
        ZipBuilder zip = new ZipBuilder();
        for (Exercise exercise : participant.exercises()) {
            Instance instance = loader.jobs(exercises.instance(participant, exercise));
            for (ExportFormat format : List.of(ExportFormat.CSV, ExportFormat.TXT)) {
                zip.add("instances/" + exercise.label() + "." + format.extension(), Exports.of(instance, format));
            }
        }
        // The address goes into string literals, and part of it may come from the request's Host header.
        String site = request.baseUrl().replaceAll("[^A-Za-z0-9:/.\\[\\]_-]", "");
        if (participant.contest().programs() != null) {
            ProgramKit.fill(zip, participant.contest(), loader, site);
        } else {
            addStarters(zip, participant.contest(), site);
        }
        request.reply().download(participant.contest().title() + ".zip", ZipBuilder.MEDIA_TYPE, zip.finish());
    }

    private static void addStarters(ZipBuilder zip, Contest contest, String site) {
        for (String name : List.of("README.txt", "starter.py", "Starter.java")) {
            zip.add(
                    name,
                    Resources.text("kit/" + name)
                            .replace("{{site}}", site)
                            .replace("{{contest}}", contest.id())
                            .getBytes(UTF_8));
        }
    }
}
