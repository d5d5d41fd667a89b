package lagshop.site.contest.standings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.chart.Plot;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.standings.Standings.Row;
import lagshop.site.submission.Board;
import lagshop.site.submission.Ranking;

/** Plots totals over time: the leaders', and the viewer's own. A total falls when somebody else improves a reference. */
final class ScoreHistory {
    private static final int LINES = 4;
    private static final int STEPS = 40;

    private ScoreHistory() {}

    /** Empty until somebody has scored. */
    static Optional<Plot> of(Participant participant, Standings standings, Board board) {
        Contest contest = standings.contest();
        List<Row> rows = Stream.concat(standings.rowOf(participant.member()).stream(), standings.students().stream())
                .map(Ranking.Ranked::row)
                .filter(row -> row.total().signum() > 0)
                .distinct()
                .limit(LINES)
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Instant opening = contest.settings().opensAt();
        Instant lastDeadline = Collections.max(
                rows.stream().map(row -> contest.end(row.member())).toList());
        Instant end =
                Collections.min(List.of(participant.now().plusMillis(1), participant.visibleUntil(), lastDeadline));
        Duration span = Duration.between(opening, end);
        ChronoUnit unit =
                span.toDays() >= 3 ? ChronoUnit.DAYS : span.toHours() >= 3 ? ChronoUnit.HOURS : ChronoUnit.MINUTES;
        List<List<Plot.Point>> lines =
                rows.stream().<List<Plot.Point>>map(row -> new ArrayList<>()).toList();
        for (int step = 0; step <= STEPS; step++) {
            Duration since = span.multipliedBy(step).dividedBy(STEPS);
            Scoring scoring = new Scoring(contest, board, opening.plus(since));
            for (int line = 0; line < rows.size(); line++) {
                Member member = requireNonNull(rows.get(line).member());
                BigDecimal total = scoring.total(
                        member,
                        standings.columns(),
                        standings.columns().stream()
                                .map(column -> scoring.cell(member, column))
                                .toList());
                lines.get(line)
                        .add(new Plot.Point(
                                (double) since.toMillis() / unit.getDuration().toMillis(),
                                total.doubleValue(),
                                rows.get(line).name() + ": " + standings.shown(total)));
            }
        }
        Plot plot = new Plot(
                "Total scores over time", unit.toString().toLowerCase(Locale.ROOT) + " since the opening", "total");
        for (int line = 0; line < rows.size(); line++) {
            plot.line(rows.get(line).name(), line, lines.get(line));
        }
        return Optional.of(plot);
    }
}
