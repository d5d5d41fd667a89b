package lagshop.site.contest.standings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lagshop.site.contest.Adjustment;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.contest.standings.Standings.Row;
import lagshop.site.submission.Ranking.Ranked;
import org.jspecify.annotations.Nullable;

/** Standings as rows of a spreadsheet, cell for cell as on the page. */
public final class StandingsSheet {
    private StandingsSheet() {}

    /** For teachers: a row for each member, with the roster's identifier. */
    public static List<List<@Nullable Object>> grades(Standings standings) {
        List<List<@Nullable Object>> sheet = new ArrayList<>();
        sheet.add(line(
                Arrays.<@Nullable Object>asList("identifier", "name"),
                headings(standings),
                "total",
                "rank",
                "percent",
                "late penalty",
                "adjustment",
                "reason"));
        for (Ranked<Row> ranked : standings.students()) {
            Row row = ranked.row();
            Optional<Adjustment> adjustment = standings.contest().adjustment(row.member());
            sheet.add(line(
                    Arrays.<@Nullable Object>asList(requireNonNull(row.member()).identifier(), row.name()),
                    cells(standings, row),
                    row.total(),
                    ranked.rank(),
                    standings.percent(row.total()),
                    standings.penalty(row),
                    adjustment.map(Adjustment::points).orElse(BigDecimal.ZERO),
                    adjustment.map(Adjustment::reason).orElse("")));
        }
        return sheet;
    }

    /** The table as its viewer sees it, baselines included, with the API's field names. */
    static List<List<@Nullable Object>> table(Standings standings) {
        List<List<@Nullable Object>> sheet = new ArrayList<>();
        sheet.add(line(
                Arrays.<@Nullable Object>asList("rank", "name", "score", "baseline"), headings(standings), "percent"));
        for (Ranked<Row> ranked : standings.rows()) {
            Row row = ranked.row();
            sheet.add(line(
                    Arrays.<@Nullable Object>asList(
                            ranked.rank(), row.name(), row.total(), String.valueOf(row.baseline())),
                    cells(standings, row),
                    standings.percent(row.total())));
        }
        return sheet;
    }

    private static List<@Nullable Object> headings(Standings standings) {
        List<@Nullable Object> headings = new ArrayList<>();
        for (GradeColumn column : standings.columns()) {
            if (standings.contest().programs() == null) {
                headings.add(column.label() + " makespan");
            }
            headings.add(column.label() + " score");
        }
        return headings;
    }

    private static List<@Nullable Object> cells(Standings standings, Row row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Scoring.Cell cell : row.cells()) {
            if (standings.contest().programs() == null) {
                cells.add(cell.makespan());
            }
            cells.add(cell.score());
        }
        return cells;
    }

    private static List<@Nullable Object> line(
            List<@Nullable Object> start, List<@Nullable Object> middle, @Nullable Object... end) {
        List<@Nullable Object> line = new ArrayList<>(start);
        line.addAll(middle);
        line.addAll(Arrays.asList(end));
        return line;
    }
}
