package lagshop.site.contest.student;

import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.format.Archive;
import lagshop.format.Reading;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.attachment.AttachmentStore;
import lagshop.site.http.Request;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;
import org.jspecify.annotations.Nullable;

/** Judges and stores what a request hands in to a contest: one schedule, or a ZIP of several. */
public final class HandIn {
    private static final int MAX_FILES = 100;

    /** A judged and stored schedule. */
    public record Accepted(SubmissionStore.Stored stored, Reading<Judged> reading, ContestReceipt receipt) {}

    /** What became of one file: accepted, or else refused with a cause. */
    public record Outcome(String file, @Nullable Accepted accepted, String refusal) {}

    private final Database database;
    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Exercises exercises;

    public HandIn(
            Database database, InstanceLoader loader, SubmissionStore submissions, Boards boards, Exercises exercises) {
        this.database = database;
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.exercises = exercises;
    }

    private record Arrival(Request request, Participant participant, Upload upload, AttachmentStore.Sent attachment) {}

    private Arrival arrive(Request request, Participant participant) {
        participant.requireOpened();
        request.countAgainst(Limit.SUBMISSION);
        return new Arrival(
                request,
                participant,
                request.upload(),
                AttachmentInput.of(request, participant.contest().settings().methodRule()));
    }

    Accepted one(Request request, Participant participant, Exercise exercise) {
        Arrival arrival = arrive(request, participant);
        return accept(arrival, exercise, arrival.upload().bytes());
    }

    /**
     * A ZIP, whose files are matched by name and each get their own outcome; or one schedule, for the exercise that the
     * parameter {@code label} or else its file's name tells.
     */
    List<Outcome> any(Request request, Participant participant) {
        Arrival arrival = arrive(request, participant);
        Upload upload = arrival.upload();
        if (!Archive.isArchive(upload.bytes())) {
            return List.of(new Outcome(
                    upload.fileName(), accept(arrival, chosen(request, participant, upload), upload.bytes()), ""));
        }
        List<Archive.Entry> files = Archive.entries(upload.bytes());
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw new BadInputException(
                    "The ZIP holds " + Counts.count(files.size(), "file") + "; expected 1 to " + MAX_FILES + ".");
        }
        return files.stream().map(file -> outcome(arrival, file)).toList();
    }

    private static Exercise chosen(Request request, Participant participant, Upload upload) {
        participant.contest().requireSchedules();
        if (!request.parameter("label").isEmpty()) {
            return participant.exercise(request.parameter("label"));
        }
        return FileMatcher.match(participant, upload.fileName())
                .or(() -> participant.exercises().size() == 1
                        ? Optional.of(participant.exercises().get(0))
                        : Optional.empty())
                .orElseThrow(() -> new BadInputException(
                        upload.fileName().isEmpty()
                                ? "Choose the instance that this schedule is for."
                                : upload.fileName() + ": " + FileMatcher.expectedNames(participant)));
    }

    private Outcome outcome(Arrival arrival, Archive.Entry file) {
        Optional<Exercise> exercise = FileMatcher.match(arrival.participant(), file.path());
        if (exercise.isEmpty()) {
            return new Outcome(file.path(), null, FileMatcher.expectedNames(arrival.participant()));
        }
        try {
            return new Outcome(file.path(), accept(arrival, exercise.get(), file.bytes()), "");
        } catch (BadInputException refusal) {
            return new Outcome(file.path(), null, String.valueOf(refusal.getMessage()));
        }
    }

    private Accepted accept(Arrival arrival, Exercise exercise, byte[] schedule) {
        Participant participant = arrival.participant();
        StoredInstance instance = exercises.instance(participant, exercise);
        Reading<Judged> reading =
                Judged.read(schedule, loader.jobs(instance), arrival.request().readOptions());
        Judged judged = reading.value();
        SubmissionStore.Metadata metadata = new SubmissionStore.Metadata(
                participant.contest().board(), instance.id(), Author.of(participant.user()), participant.now());
        SubmissionStore.Stored stored = database.write(handle -> {
            Exercises.requireUnchanged(handle, participant, instance);
            SubmissionStore.Stored result = submissions.insert(handle, metadata, judged, false);
            AttachmentStore.attach(handle, result.submission(), arrival.attachment(), participant.now());
            return result;
        });
        return new Accepted(
                stored,
                reading,
                ContestReceipt.of(participant, boards.of(participant.contest().board()), stored.submission()));
    }
}
