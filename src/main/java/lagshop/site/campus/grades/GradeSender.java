package lagshop.site.campus.grades;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lagshop.db.Database;
import lagshop.site.campus.CallResult;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.course.CourseContest;
import lagshop.site.campus.course.CourseContestStore;
import lagshop.site.campus.course.LinkStore;
import lagshop.site.campus.platform.Scope;
import lagshop.site.campus.platform.Services;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.error.Refusal;
import lagshop.site.http.Problem;
import lagshop.site.queue.TaskRun;

/** The queue's work of sending one contest's grades. All that it knows is stored, so it can stop anywhere and run again. */
public final class GradeSender {
    public static final String KIND = "grades";

    /** Then others get their turn in the queue, and the grades are worked out afresh. */
    private static final Duration TURN = Duration.ofSeconds(20);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    /** A refusal lasts until somebody acts, as by publishing the assignment. */
    private static final Duration FIRST_PAUSE_AFTER_REFUSAL = Duration.ofMinutes(10);

    private static final Duration LONGEST_PAUSE_AFTER_REFUSAL = Duration.ofDays(7);
    private static final int FAULTS_IN_A_ROW = 3;
    private static final long LOW_QUOTA = 100;

    private final Database database;
    private final Clock clock;
    private final Contests contests;
    private final GradeLines lines;
    private final Services services;

    public GradeSender(Database database, Clock clock, Contests contests, GradeLines lines, Services services) {
        this.database = database;
        this.clock = clock;
        this.contests = contests;
        this.lines = lines;
        this.services = services;
    }

    public void run(TaskRun run) {
        String id = run.task().subject();
        try {
            contests.find(id)
                    .ifPresent(contest -> database.read(handle -> CourseContestStore.find(handle, id))
                            .filter(tied ->
                                    !tied.lineItemGone() && !tied.nextTry().isAfter(clock.instant()))
                            .ifPresent(tied -> send(run, contest, tied)));
        } catch (Problem | Refusal trouble) {
            hold(id, String.valueOf(trouble.getMessage()), Duration.ZERO);
        } catch (RuntimeException fault) {
            hold(id, "Something went wrong on this server. The operator's log has the cause.", Duration.ZERO);
            throw fault;
        }
    }

    private void send(TaskRun run, Contest contest, CourseContest tied) {
        Instant now = clock.instant();
        List<GradeLine> due = lines.of(contest, tied, now).stream()
                .filter(line -> line.isDue(now))
                .sorted(Comparator.comparingInt(
                        line -> line.last() == null ? 0 : line.last().failures()))
                .toList();
        if (due.isEmpty()) {
            return;
        }
        if (!tied.course().gradeScopes().isEmpty()
                && !Scope.SCORE.isIn(tied.course().gradeScopes())) {
            throw Outbound.failure(Scope.SCORE.refusal(tied.platform()) + " Then open the link in the course again.");
        }
        if (tied.lineItemUrl().isEmpty()) {
            addColumn(contest, tied);
        } else {
            sendAll(run, contest, tied, due);
        }
    }

    /** The grades follow in the next turn. A launch may have named a column meanwhile. */
    private void addColumn(Contest contest, CourseContest tied) {
        String url = new LineItems(services).findOrMake(contest, tied);
        contests.change(
                contest.id(),
                handle -> CourseContestStore.find(handle, contest.id())
                        .filter(current -> current.lineItemUrl().isEmpty())
                        .ifPresent(current -> CourseContestStore.setLineItem(handle, contest.id(), url, "")));
    }

    private void sendAll(TaskRun run, Contest contest, CourseContest tied, List<GradeLine> due) {
        long end = System.nanoTime() + TURN.toNanos();
        int faults = 0;
        for (GradeLine line : due) {
            if (run.shouldStop() || System.nanoTime() - end > 0 || mustLookAgain(contest, line)) {
                return;
            }
            Delivery attempt =
                    Delivery.begin(line.subject(), tied.lineItemUrl(), line.grade(), line.last(), clock.instant());
            // Stored first: if the answer is lost, the column may hold either grade, and the next timestamp must be
            // later.
            store(tied, attempt);
            CallResult answer;
            try {
                answer = services.call(
                        tied.platform(),
                        tied.reach(),
                        Scope.SCORE,
                        ScoreMessage.of(contest, tied.course().product(), line, attempt));
            } catch (Problem unanswered) {
                // Counted against this student, so that the others go first next time.
                store(tied, attempt.failed("", Instant.EPOCH));
                throw unanswered;
            }
            faults = answer.status() >= 500 ? faults + 1 : 0;
            if (!note(tied, attempt, answer, faults)) {
                return;
            }
        }
    }

    /** Since the grades were worked out, a freeze may have begun, or a teacher have reopened the contest or stopped the sending. */
    private boolean mustLookAgain(Contest contest, GradeLine line) {
        Instant now = clock.instant();
        return contests.find(contest.id())
                .filter(current -> current.frozenAt(now).isEmpty()
                        && (!line.grade().isFinal() || current.isClosedForEveryone(now)))
                .flatMap(current -> database.read(handle -> CourseContestStore.find(handle, contest.id())))
                .filter(tied -> tied.sending() != CourseContest.Sending.NEVER)
                .isEmpty();
    }

    /** Stores the outcome, and returns whether to go on with the next student. */
    private boolean note(CourseContest tied, Delivery attempt, CallResult answer, int faultsInARow) {
        String id = tied.contestId();
        String name = tied.platform().name();
        int status = answer.status();
        if (answer.isOk()) {
            boolean nearLimit = answer.number("X-Rate-Limit-Remaining")
                    .filter(left -> left < LOW_QUOTA)
                    .isPresent();
            database.change(handle -> {
                DeliveryStore.put(handle, id, attempt.taken());
                CourseContestStore.hold(
                        handle, id, "", 0, nearLimit ? clock.instant().plus(FIRST_PAUSE) : Instant.EPOCH);
            });
            return !nearLimit;
        }
        if (status == 404 || status == 410) {
            database.change(handle -> {
                CourseContestStore.noteGone(handle, id, attempt.lineItemUrl());
                LinkStore.forgetColumn(handle, id, attempt.lineItemUrl());
            });
            return false;
        }
        Duration asked = Duration.ofSeconds(answer.number("Retry-After").orElse(0L));
        if (status == 429
                || (status == 403 && answer.text().toLowerCase(Locale.ROOT).contains("rate limit"))) {
            hold(id, name + " asks Lagshop to slow down.", asked);
            return false;
        }
        if (status == 401) {
            hold(id, name + " does not accept Lagshop's access token for this course (401).", asked);
            return false;
        }
        boolean passing = status >= 500 || status == 408 || status == 409;
        Duration pause = passing
                ? pause(FIRST_PAUSE, attempt.failures(), LONGEST_PAUSE)
                : pause(FIRST_PAUSE_AFTER_REFUSAL, attempt.failures(), LONGEST_PAUSE_AFTER_REFUSAL);
        store(
                tied,
                attempt.failed(Refusals.inWords(name, answer), clock.instant().plus(pause)));
        if (faultsInARow >= FAULTS_IN_A_ROW || (passing && !asked.isZero())) {
            hold(id, name + " is out of order (" + status + ").", asked);
            return false;
        }
        return true;
    }

    private void store(CourseContest tied, Delivery delivery) {
        database.change(handle -> DeliveryStore.put(handle, tied.contestId(), delivery));
    }

    /** Holds up all the contest's grades, for twice as long each time. */
    private void hold(String contestId, String why, Duration atLeast) {
        database.change(handle -> CourseContestStore.find(handle, contestId).ifPresent(tied -> {
            Duration pause = Collections.max(
                    List.of(pause(FIRST_PAUSE, tied.failures(), LONGEST_PAUSE), pause(atLeast, 0, LONGEST_PAUSE)));
            CourseContestStore.hold(
                    handle, contestId, why, tied.failures() + 1, clock.instant().plus(pause));
        }));
    }

    private static Duration pause(Duration first, int failures, Duration longest) {
        return Collections.min(List.of(first.multipliedBy(1L << Math.min(failures, 20)), longest));
    }
}
