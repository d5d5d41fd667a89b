package lagshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lagshop.bound.Bound;
import lagshop.bound.PaperBound;
import lagshop.bound.WindowBound;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.testing.BruteForce;
import lagshop.testing.ReferenceCase;
import org.junit.jupiter.api.Test;

class ReferenceValuesTest {
    private static final Map<String, Function<Instance, Object>> COMPUTED = Map.of(
            "johnson", instance -> Algorithm.JOHNSON.solve(instance).makespan(instance),
            "special", instance -> Algorithm.SPECIAL.solve(instance).makespan(instance),
            "paperBound", instance -> Bound.of(instance, new PaperBound()).ticks(),
            "windowBound",
                    instance -> Bound.of(instance, WindowBound.best(instance)).ticks(),
            "guarantee", Algorithm.SPECIAL::guarantee,
            "optimum", BruteForce::optimum);

    @Test
    void everyReferenceValueIsReproduced() {
        List<ReferenceCase> cases = ReferenceCase.all();
        assertThat(cases).hasSize(300);
        for (ReferenceCase reference : cases) {
            reference.values().forEachEntry((field, value) -> {
                if (!field.equals("jobs")) {
                    assertThat(COMPUTED.get(field).apply(reference.instance()))
                            .as("%s of %s", field, reference.instance())
                            .hasToString(value.asText());
                }
            });
        }
    }
}
