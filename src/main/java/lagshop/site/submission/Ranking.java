package lagshop.site.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ranks for rows that are already in order: equal values share a rank, and the next rank skips as many. */
public final class Ranking {
    /** A row and its rank; null for a baseline, which takes none. */
    public record Ranked<T>(@Nullable Integer rank, T row) {}

    private Ranking() {}

    public static <T, V extends Comparable<V>> List<Ranked<T>> of(
            List<T> bestFirst, Function<T, V> value, Predicate<T> baseline) {
        List<Ranked<T>> ranked = new ArrayList<>();
        V previous = null;
        int people = 0;
        int rank = 0;
        for (T row : bestFirst) {
            if (baseline.test(row)) {
                ranked.add(new Ranked<>(null, row));
                continue;
            }
            people++;
            if (previous == null || previous.compareTo(value.apply(row)) != 0) {
                rank = people;
            }
            previous = value.apply(row);
            ranked.add(new Ranked<>(rank, row));
        }
        return ranked;
    }
}
