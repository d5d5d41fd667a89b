package lagshop.site.contest.programs;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import lagshop.generate.Recipe;
import lagshop.model.Times;
import lagshop.site.contest.scale.GradeColumn;
import org.jspecify.annotations.Nullable;

/**
 * Hidden tests of one family and size, or of one upload. They are instances that the contest owns, by id.
 *
 * @param recipe null for uploaded tests
 * @param samples what students may see: one more draw, or nothing
 * @param finals other draws, which no program meets before the close; for an upload, its own or the same tests
 */
public record TestGroup(
        String label,
        String title,
        BigDecimal testWeight,
        @Nullable Recipe recipe,
        List<String> samples,
        List<String> provisional,
        List<String> finals)
        implements GradeColumn {

    @Override
    public BigDecimal weight() {
        return Times.plain(testWeight.multiply(BigDecimal.valueOf(provisional.size())));
    }

    @Override
    public String typicalInstance() {
        return provisional.get(0);
    }

    public List<String> tests(Run.Purpose purpose) {
        return switch (purpose) {
            case TRY -> samples;
            case PROVISIONAL -> provisional;
            case FINAL -> finals;
        };
    }

    public List<String> instanceIds() {
        return Stream.of(samples, provisional, finals)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
