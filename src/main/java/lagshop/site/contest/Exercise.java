package lagshop.site.contest;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.generate.Recipe;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.instance.StoredInstance;
import org.jspecify.annotations.Nullable;

/**
 * One column of a contest's standings: an instance for all, or a personal draw for each member.
 *
 * @param label a letter, which names it in links and files
 * @param shared everyone's instance; for a personal exercise, the teachers' sample
 * @param recipe with its seed, which only teachers may see; null unless generated
 * @param draws each member's instance id by account, for a personal exercise
 */
public record Exercise(
        String label,
        BigDecimal weight,
        StoredInstance shared,
        @Nullable Recipe recipe,
        boolean personal,
        Map<Long, String> draws)
        implements GradeColumn {
    /** Empty for a member whose personal instance has not been drawn yet. */
    public Optional<String> instanceId(@Nullable Member member) {
        return personal && member != null
                ? Optional.ofNullable(draws.get(member.accountId()))
                : Optional.of(shared.id());
    }

    /** The shared instance or sample, and every draw. */
    public Stream<String> instanceIds() {
        return Stream.concat(Stream.of(shared.id()), draws.values().stream());
    }

    @Override
    public String typicalInstance() {
        return shared.id();
    }

    public boolean uses(String instanceId) {
        return shared.id().equals(instanceId) || draws.containsValue(instanceId);
    }

    public String title() {
        return shared.title();
    }
}
