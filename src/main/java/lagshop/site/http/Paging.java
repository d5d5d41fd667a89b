package lagshop.site.http;

import java.util.List;
import java.util.function.BiFunction;

/** One page of a long list. */
public record Paging<T>(List<T> rows, int number, boolean hasNext) {
    public static final int SIZE = 100;

    public static <T> Paging<T> of(List<T> all, int number) {
        return fetched(
                number, (skip, most) -> all.subList(Math.min(skip, all.size()), Math.min(skip + most, all.size())));
    }

    /** From a query that takes how many rows to skip and how many to give at most. */
    public static <T> Paging<T> fetched(int number, BiFunction<Integer, Integer, List<T>> query) {
        List<T> rows = query.apply((number - 1) * SIZE, SIZE + 1);
        return new Paging<>(rows.subList(0, Math.min(SIZE, rows.size())), number, rows.size() > SIZE);
    }
}
