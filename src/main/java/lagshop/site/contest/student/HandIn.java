package lagshop.site.contest.student;

import java.util.List;
import java.util.Optional;
import lagshop.format.Archive;
import lagshop.format.Reading;
import lagshop.judge.Verdict;
import lagshop.model.BadInputException;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Methods;
import lagshop.site.contest.Seat;
import lagshop.site.http.Limit;
import lagshop.site.http.Request;
import lagshop.site.http.Texts;
import lagshop.site.http.Upload;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Judged;
import lagshop.site.submission.Judging;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submissions;
import org.jspecify.annotations.Nullable;

/** Judges and stores what a request hands in to a contest: one schedule, or a ZIP of several. */
public final class HandIn {
    private static final int MAX_FILES = 100;

    /** A judged and stored schedule. */
    public record Accepted(Submissions.Stored stored, Reading<Verdict> reading, ContestReceipt receipt) {}

    /** What became of one file: accepted, or else refused with a cause. */
    public record Outcome(String file, @Nullable Accepted accepted, String refusal) {}

    private final Stores stores;
    private final Exercises exercises;

    public HandIn(Stores stores, Exercises exercises) {
        this.stores = stores;
        this.exercises = exercises;
    }

    private record Arrival(Request request, Seat seat, Upload upload, Methods.Sent method) {}

    private Arrival arrive(Request request, Seat seat) {
        seat.requireOpened();
        stores.limits().take(Limit.SUBMISSION, request);
        return new Arrival(
                request,
                seat,
                request.upload(),
                Methods.Sent.with(request, seat.contest().settings().methodRule()));
    }

    Accepted one(Request request, Seat seat, Exercise exercise) {
        Arrival arrival = arrive(request, seat);
        return accept(arrival, exercise, arrival.upload().bytes());
    }

    /**
     * A ZIP, whose files are matched by name and each get their own outcome; or one schedule, for the exercise that the
     * parameter {@code label} or else its file's name tells.
     */
    List<Outcome> any(Request request, Seat seat) {
        Arrival arrival = arrive(request, seat);
        Upload upload = arrival.upload();
        if (!Archive.isArchive(upload.bytes())) {
            return List.of(
                    new Outcome(upload.fileName(), accept(arrival, chosen(request, seat, upload), upload.bytes()), ""));
        }
        List<Archive.Entry> files = Archive.entries(upload.bytes());
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw new BadInputException(
                    "The ZIP holds " + Texts.count(files.size(), "file") + "; expected 1 to " + MAX_FILES + ".");
        }
        return files.stream().map(file -> outcome(arrival, file)).toList();
    }

    private static Exercise chosen(Request request, Seat seat, Upload upload) {
        if (!request.parameter("label").isEmpty()) {
            return seat.exercise(request.parameter("label"));
        }
        return FileMatcher.match(seat, upload.fileName())
                .or(() -> seat.exercises().size() == 1
                        ? Optional.of(seat.exercises().get(0))
                        : Optional.empty())
                .orElseThrow(() -> new BadInputException(
                        upload.fileName().isEmpty()
                                ? "Choose the instance that this schedule is for."
                                : upload.fileName() + ": " + FileMatcher.expectedNames(seat)));
    }

    private Outcome outcome(Arrival arrival, Archive.Entry file) {
        Optional<Exercise> exercise = FileMatcher.match(arrival.seat(), file.path());
        if (exercise.isEmpty()) {
            return new Outcome(file.path(), null, FileMatcher.expectedNames(arrival.seat()));
        }
        try {
            return new Outcome(file.path(), accept(arrival, exercise.get(), file.bytes()), "");
        } catch (BadInputException refusal) {
            return new Outcome(file.path(), null, String.valueOf(refusal.getMessage()));
        }
    }

    private Accepted accept(Arrival arrival, Exercise exercise, byte[] schedule) {
        Seat seat = arrival.seat();
        StoredInstance instance = exercises.instance(seat, exercise);
        Reading<Verdict> reading = Judging.read(
                schedule, stores.instances().jobs(instance), arrival.request().readOptions());
        Judged judged = new Judged(reading.value());
        Submissions.Heading heading =
                new Submissions.Heading(seat.contest().id(), instance.id(), Author.of(seat.user()), seat.now());
        Submissions.Stored stored = stores.database().write(handle -> {
            Submissions.Stored result = stores.submissions().insert(handle, heading, judged, false);
            // After the deadline, sending a schedule again must not rewrite the method that was handed in with it.
            if (!result.repeated() || seat.now().isBefore(seat.deadline())) {
                Methods.attach(handle, result.submission(), arrival.method());
            }
            return result;
        });
        return new Accepted(
                stored,
                reading,
                ContestReceipt.of(seat, stores.boards().of(seat.contest().id()), stored.submission()));
    }
}
