package lagshop.site.program;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.model.internal.Counts;
import lagshop.program.Source;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Participant;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramRulesStore;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.contest.programs.Runners;
import lagshop.site.contest.programs.TestGroupStore;
import lagshop.site.error.Refusal;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Accepts programs, to be tried or handed in. */
public record Intake(Database database, Contests contests, RunQueue queue) {
    private static final String OPEN_TO_ALL = "try-open-to-all";
    private static final int TRIES_KEPT = 5;
    private static final int MOST_TRIES_WAITING = 3;

    /** Whether accounts outside any contest may try programs. */
    static boolean isOpenToAll(Handle handle) {
        return SettingStore.get(handle, OPEN_TO_ALL).equals(Optional.of("true"));
    }

    static void setOpenToAll(Handle handle, boolean open) {
        SettingStore.put(handle, OPEN_TO_ALL, Boolean.toString(open));
    }

    /** Once this returns, the program is on disk and in the queue. The same one sent again while it waits is stored once. */
    Program handIn(Participant participant, Source source) {
        participant.requireOpened();
        Contest contest = participant.contest();
        long account = participant.user().id();
        return contests.write(contest.id(), handle -> {
            Runners.read(handle).require(source.language());
            List<String> tests = TestGroupStore.of(handle, contest.id()).stream()
                    .flatMap(group -> group.provisional().stream())
                    .distinct()
                    .toList();
            if (tests.isEmpty()) {
                throw Refusal.conflict("This contest has no tests yet, so nothing can be handed in.");
            }
            Optional<Program> repeated = ProgramStore.of(handle, contest.id(), account).stream()
                    .reduce((older, newer) -> newer)
                    .filter(last -> isWaiting(handle, last)
                            && ProgramStore.source(handle, last).equals(Optional.of(source)));
            if (repeated.isPresent()) {
                return repeated.get();
            }
            if (leftToday(handle, participant) == 0) {
                Instant tomorrow = dayStart(participant).plusDays(1).toInstant();
                throw Refusal.tooOften(
                        "You have used today's "
                                + Counts.count(contest.requirePrograms().rules().perDay(), "hand-in")
                                + ". The next day begins at "
                                + contest.settings().shown(tomorrow) + ", and Try has no such limit.",
                        Duration.between(participant.now(), tomorrow).toSeconds() + 1);
            }
            Program program = ProgramStore.insert(handle, contest.id(), account, source, participant.now());
            long cpuMillis =
                    ProgramRulesStore.find(handle, contest.id()).orElseThrow().cpuMillis();
            queue.addOwn(handle, program, Run.Purpose.PROVISIONAL, tests, cpuMillis, participant.now());
            return program;
        });
    }

    /** Teachers have no limit. */
    static int leftToday(Handle handle, Participant participant) {
        int most = participant.contest().requirePrograms().rules().perDay();
        return participant.teaches()
                ? most
                : Math.max(
                        0,
                        most
                                - ProgramStore.countSince(
                                        handle,
                                        participant.contest().id(),
                                        participant.user().id(),
                                        dayStart(participant).toInstant()));
    }

    private static ZonedDateTime dayStart(Participant participant) {
        ZoneId zone = participant.contest().settings().zone();
        return participant.now().atZone(zone).toLocalDate().atStartOfDay(zone);
    }

    /** The caller has checked that the user may see the instance. */
    Program tryOut(User user, Source source, String instanceId, long cpuMillis, Instant now) {
        return database.write(handle -> {
            Runners runners = Runners.read(handle);
            if (!runners.online()) {
                throw Refusal.conflict(
                        "No runner is connected at present, so nothing can be tried here. lagshop try works on your own machine.");
            }
            runners.require(source.language());
            List<Program> earlier = ProgramStore.of(handle, ProgramStore.NO_CONTEST, user.id());
            if (earlier.stream().filter(one -> isWaiting(handle, one)).count() >= MOST_TRIES_WAITING) {
                throw Refusal.tooOften(
                        "You have " + MOST_TRIES_WAITING + " tries waiting already. Let one finish first.", 5);
            }
            earlier.stream()
                    .limit(Math.max(0, earlier.size() + 1 - TRIES_KEPT))
                    .filter(one -> !isWaiting(handle, one))
                    .forEach(old -> ProgramStore.delete(handle, old));
            Program program = ProgramStore.insert(handle, ProgramStore.NO_CONTEST, user.id(), source, now);
            queue.addOwn(handle, program, Run.Purpose.TRY, List.of(instanceId), cpuMillis, now);
            return program;
        });
    }

    private static boolean isWaiting(Handle handle, Program program) {
        return !RunStore.of(handle, program).get(0).finished();
    }
}
