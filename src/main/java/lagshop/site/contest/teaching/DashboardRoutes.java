package lagshop.site.contest.teaching;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.db.Database;
import lagshop.judge.Rule;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.scale.Scale;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.Standings;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.submission.ViolationStore;

/** The teacher's view of a class: who has joined, who is stuck and on what, the spread of scores, and identical schedules. */
public final class DashboardRoutes {
    /** Where each band of the spread begins, in percent of full marks. Ratios crowd towards 100, so their bands are finer there. */
    private static final int[] RATIO_BANDS = {100, 99, 98, 95, 90, 85, 80, 70, 50, 0};

    private static final int[] PROGRESS_BANDS = {100, 90, 80, 70, 60, 50, 40, 30, 20, 0};

    /** A student's line. One who is {@code invited} has not yet used their sign-in link. */
    public record Line(Member member, boolean invited, Activity activity, List<Program> programs, BigDecimal total) {
        public boolean hasWork() {
            return activity.solved() > 0 || (!programs.isEmpty() && total.signum() > 0);
        }
    }

    /** How many students have a share of full marks in a range. */
    public record Band(String range, long students) {}

    public record View(
            Participant participant,
            Standings standings,
            List<Line> lines,
            List<Band> spread,
            List<IdenticalSchedules> identical) {
        public long count(Predicate<Line> test) {
            return lines.stream().filter(test).count();
        }
    }

    private final Database database;
    private final SubmissionStore submissions;
    private final ViolationStore violationStore;
    private final Boards boards;
    private final Participants participants;
    private final CurrentStandings standings;

    public DashboardRoutes(
            Database database,
            SubmissionStore submissions,
            Boards boards,
            Participants participants,
            CurrentStandings standings) {
        this.database = database;
        this.submissions = submissions;
        violationStore = new ViolationStore(database);
        this.boards = boards;
        this.participants = participants;
        this.standings = standings;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/dashboard", Access.SIGNED_IN, this::page);
    }

    void page(Request request) {
        Participant participant = participants.teacher(request);
        Contest contest = participant.contest();

        Standings current = standings.of(participant);
        Map<Long, List<SubmissionStore.Tally>> sent =
                database.read(handle -> submissions.tally(handle, contest.board())).stream()
                        .collect(Collectors.groupingBy(SubmissionStore.Tally::accountId));
        Map<Long, Map<Rule, Long>> violations = violationStore.byAccount(contest.board());
        Set<Long> invited = database.read(handle -> MemberStore.invited(handle, contest.id()));
        List<Submission> voided = submissions.voided(contest.board());
        List<Line> lines = current.students().stream()
                .map(ranked -> {
                    Member member = requireNonNull(ranked.row().member());
                    return new Line(
                            member,
                            invited.contains(member.accountId()),
                            Activity.of(
                                    ranked.row().cells(),
                                    sent.getOrDefault(member.accountId(), List.of()),
                                    violations.getOrDefault(member.accountId(), Map.of())),
                            contest.programs() == null
                                    ? List.of()
                                    : contest.programs().of(member.accountId()),
                            ranked.row().total());
                })
                .sorted(Comparator.comparing(line -> line.member().name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        request.reply()
                .page(
                        "teaching/dashboard",
                        new View(
                                participant,
                                current,
                                lines,
                                spread(contest, lines),
                                IdenticalSchedules.in(contest, boards.of(contest.board()), voided)));
    }

    private static List<Band> spread(Contest contest, List<Line> lines) {

        int[] bands = contest.settings().scale() instanceof Scale.Progress ? PROGRESS_BANDS : RATIO_BANDS;
        long[] counts = new long[bands.length];
        for (Line line : lines) {
            if (line.total().signum() > 0) {
                BigDecimal percent = contest.percent(line.total());
                counts[
                        IntStream.range(0, bands.length)
                                .filter(band -> percent.intValue() >= bands[band])
                                .findFirst()
                                .orElseThrow()]++;
            }
        }
        return IntStream.range(0, bands.length)
                .mapToObj(band ->
                        new Band(band == 0 ? "100%" : bands[band] + " to " + bands[band - 1] + "%", counts[band]))
                .toList();
    }
}
