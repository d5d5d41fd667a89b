package lagshop.site.contest.standings;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.judge.Score;
import lagshop.model.Digests;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.Scoring.Cell;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.submission.Author;
import lagshop.site.submission.Board;
import lagshop.site.submission.Ranking;
import lagshop.site.submission.Ranking.Ranked;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * A contest's table as one audience sees it.
 *
 * @param frozenAt the freeze, if this audience sees nothing after it
 * @param provisional whether any total may still change, as it does until the last final run of a program is in
 */
public record Standings(
        Contest contest,
        List<GradeColumn> columns,
        List<Ranked<Row>> rows,
        @Nullable Instant frozenAt,
        boolean provisional) {
    /** Teachers see real names and everything up to now. Students and the projector may see pseudonyms and a freeze. */
    public enum Audience {
        TEACHERS,
        STUDENTS;

        public static Audience of(Participant participant) {
            return participant.teaches() ? TEACHERS : STUDENTS;
        }
    }

    /** A member's line, or with no member a built-in solver's. */
    public record Row(@Nullable Member member, String name, List<Cell> cells, BigDecimal total) {
        public boolean baseline() {
            return member == null;
        }
    }

    /** Among equal totals the order follows the columns shown, from the left, and then the name shown. */
    private static final Comparator<Row> ORDER = Comparator.comparing(Row::total)
            .reversed()
            .thenComparing((one, other) -> IntStream.range(0, one.cells().size())
                    .map(column -> other.cells()
                            .get(column)
                            .score()
                            .compareTo(one.cells().get(column).score()))
                    .filter(comparison -> comparison != 0)
                    .findFirst()
                    .orElse(0))
            .thenComparing(Row::baseline)
            .thenComparing(Row::name, String.CASE_INSENSITIVE_ORDER);

    static Standings of(Contest contest, Board board, Audience audience, Instant now) {
        boolean teachers = audience == Audience.TEACHERS;
        Instant frozenAt = teachers ? null : contest.frozenAt(now).orElse(null);
        List<GradeColumn> columns = teachers || contest.hasOpened(now) ? contest.columns() : List.of();
        Scoring scoring = new Scoring(contest, board, requireNonNullElse(frozenAt, Instant.MAX));
        List<Row> rows = new ArrayList<>();
        for (Member member : contest.students()) {
            rows.add(row(
                    scoring,
                    member,
                    teachers ? member.name() : contest.publicName(member),
                    columns,
                    column -> scoring.cell(member, column)));
        }
        for (Author solver : solvers(columns, board)) {
            rows.add(row(scoring, null, solver.name(), columns, column -> scoring.builtIn(solver, column)));
        }
        rows.sort(ORDER);
        boolean provisional = scoring.isProvisional(null, now)
                || contest.students().stream().anyMatch(member -> scoring.isProvisional(member, now));
        return new Standings(contest, columns, Ranking.of(rows, Row::total, Row::baseline), frozenAt, provisional);
    }

    private static Row row(
            Scoring scoring,
            @Nullable Member member,
            String name,
            List<GradeColumn> columns,
            Function<GradeColumn, Cell> cell) {
        List<Cell> cells = columns.stream().map(cell).toList();
        return new Row(member, name, cells, scoring.total(member, columns, cells));
    }

    private static List<Author> solvers(List<GradeColumn> columns, Board board) {
        return Stream.<Author>concat(Arrays.stream(Algorithm.values()).map(Author::of), Stream.of(Author.SEARCH))
                .filter(solver -> columns.stream()
                        .anyMatch(column -> board.of(column.typicalInstance())
                                .bestOf(solver)
                                .isPresent()))
                .toList();
    }

    public Optional<Ranked<Row>> rowOf(@Nullable Member member) {
        return rows.stream()
                .filter(ranked -> member != null && member.equals(ranked.row().member()))
                .findFirst();
    }

    /** Marks a row in HTML. It says no more than the name shown, and which of its bearers this is. */
    public String key(Row row) {
        long namesakesBefore = rows.stream()
                .map(Ranked::row)
                .filter(other -> other.name().equals(row.name()) && accountOf(other) < accountOf(row))
                .count();
        return Digests.hex(row.name() + " " + namesakesBefore).substring(0, 12);
    }

    private static long accountOf(Row row) {
        return row.member() == null ? 0 : row.member().accountId();
    }

    public List<Ranked<Row>> students() {
        return rows.stream().filter(ranked -> !ranked.row().baseline()).toList();
    }

    /** A total with every decimal that decides a rank, so that rows which look equal are equal. */
    public String shown(BigDecimal total) {
        int weightDecimals = columns.stream()
                .mapToInt(column -> column.weight().scale())
                .max()
                .orElse(0);
        return total.setScale(Score.DECIMALS + weightDecimals, RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** A total as a percentage of full marks, rounded down to 3 decimals. */
    public BigDecimal percent(BigDecimal total) {
        return contest.percent(total);
    }

    /** The points that late work has cost a row's total. */
    public BigDecimal penalty(Row row) {
        return contest.weighted(columns, column -> row.cells().get(column).penalty());
    }
}
