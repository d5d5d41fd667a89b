package lagshop.site.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.internal.Ratios;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;
import lagshop.solve.internal.RuleBounds;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm on one generated instance.
 *
 * @param q null unless the family has fixed times
 */
record Trial(
        Algorithm algorithm,
        int jobs,
        long seed,
        @Nullable BigDecimal q,
        BigDecimal makespan,
        BigDecimal lowerBound,
        BigDecimal guarantee) {
    static final List<String> COLUMNS =
            List.of("family", "algorithm", "jobs", "seed", "q", "makespan", "lowerBound", "ratio", "guarantee");

    static List<Trial> all(Design design, Recipe recipe) {
        Instance instance = recipe.generate();
        Bounds bounds = RuleBounds.all(instance);
        BigDecimal q =
                design.hasFixedTimes() ? Special.imbalance(instance).roundedDown(Certificate.RATIO_DECIMALS) : null;
        return design.algorithms().stream()
                .map(algorithm -> {
                    Certificate certificate = Certificate.of(
                            algorithm.id(), algorithm.solve(instance).schedule(instance), bounds);
                    return new Trial(
                            algorithm,
                            recipe.jobs(),
                            recipe.seed(),
                            q,
                            certificate.makespan(),
                            certificate.lowerBound(),
                            Ratios.rounded(certificate.guarantee()));
                })
                .toList();
    }

    BigDecimal ratio() {
        return Ratios.rounded(Fraction.ratio(makespan, lowerBound));
    }

    List<@Nullable Object> cells(Family family) {
        return Arrays.<@Nullable Object>asList(
                family.id(), algorithm.id(), jobs, seed, q, makespan, lowerBound, ratio(), guarantee);
    }
}
