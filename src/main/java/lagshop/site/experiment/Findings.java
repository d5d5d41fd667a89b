package lagshop.site.experiment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lagshop.chart.Plot;
import lagshop.format.SheetWriter;
import lagshop.generate.Recipe;
import lagshop.model.Times;
import lagshop.model.internal.Surd;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.WorstCases;
import org.jspecify.annotations.Nullable;

/** A finished experiment as a plot and a table. */
public final class Findings {
    /** One value of n or q, with a cell for each algorithm. */
    public record Row(BigDecimal position, List<Cell> cells) {}

    public record Cell(BigDecimal mean, BigDecimal worst) {}

    private final Design design;
    private final List<Trial> trials;
    private final List<Row> rows = new ArrayList<>();

    Findings(Design design, List<Trial> trials) {
        this.design = design;
        this.trials = trials;
        Map<BigDecimal, List<Trial>> byPosition =
                trials.stream().collect(Collectors.groupingBy(this::position, TreeMap::new, Collectors.toList()));
        byPosition.forEach((position, group) -> rows.add(new Row(
                position,
                algorithms().stream().map(algorithm -> cell(group, algorithm)).toList())));
    }

    private BigDecimal position(Trial trial) {
        return design.againstQ() ? requireNonNull(trial.q()) : BigDecimal.valueOf(trial.jobs());
    }

    private static Cell cell(List<Trial> group, Algorithm algorithm) {
        List<BigDecimal> ratios = group.stream()
                .filter(trial -> trial.algorithm() == algorithm)
                .map(Trial::ratio)
                .toList();
        BigDecimal sum = ratios.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Cell(
                sum.divide(BigDecimal.valueOf(ratios.size()), 3, RoundingMode.HALF_UP),
                Collections.max(ratios).setScale(3, RoundingMode.CEILING));
    }

    public List<Algorithm> algorithms() {
        // An experiment that an earlier release ran lacks the later algorithms.
        return design.algorithms().stream()
                .filter(algorithm -> trials.stream().anyMatch(trial -> trial.algorithm() == algorithm))
                .toList();
    }

    public boolean lacksAlgorithms() {
        return !algorithms().equals(design.algorithms());
    }

    public List<Row> rows() {
        return rows;
    }

    public Plot plot() {
        String description =
                "Each algorithm's worst certified ratio against " + (design.againstQ() ? "q" : "the number of jobs");
        Plot plot = design.againstQ() ? Plot.ofGuarantee(description) : againstSize(description);
        for (Algorithm algorithm : algorithms()) {
            plot.line(
                    algorithm.title(),
                    List.of(Algorithm.values()).indexOf(algorithm),
                    rows.stream().map(row -> point(row, algorithm)).toList());
        }
        return plot;
    }

    private Plot againstSize(String description) {
        Plot plot = new Plot(description, "jobs n, on a logarithmic scale", "ratio")
                .including(1)
                .ticks(rows.stream()
                        .map(row -> new Plot.Point(x(row), 0, row.position().toPlainString()))
                        .toList());
        // The first trial is SPECIAL's, and all instances of such a design share their q.
        Trial first = trials.get(0);
        if (first.q() != null) {
            Recipe recipe = design.recipes().get(0);
            Surd sigma = WorstCases.ofSpecial(WorstCases.beta(recipe.generate()));
            plot.limit(
                    "SPECIAL's exact worst case σ = " + Times.text(sigma.rounded()) + " (the paper's ρ = "
                            + Times.text(first.guarantee()) + ")",
                    List.of(
                            new Plot.Point(x(rows.get(0)) - 0.1, sigma.approximate(), ""),
                            new Plot.Point(x(rows.get(rows.size() - 1)) + 0.1, sigma.approximate(), "")));
        }
        return plot;
    }

    private double x(Row row) {
        return design.againstQ()
                ? row.position().doubleValue()
                : Math.log10(row.position().doubleValue());
    }

    private Plot.Point point(Row row, Algorithm algorithm) {
        Cell cell = row.cells().get(algorithms().indexOf(algorithm));
        return new Plot.Point(
                x(row),
                cell.worst().doubleValue(),
                algorithm.title() + " at " + (design.againstQ() ? "q = " : "n = ")
                        + row.position().toPlainString() + ": worst " + cell.worst() + ", mean " + cell.mean());
    }

    byte[] csv() {
        List<List<? extends @Nullable Object>> table = new ArrayList<>();
        table.add(Trial.COLUMNS);
        trials.forEach(trial -> table.add(trial.cells(design.family())));
        return SheetWriter.csv(table);
    }
}
