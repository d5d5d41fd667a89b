package lagshop.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs the same step on many threads at once. */
public final class Together {

    private Together() {}

    /** Starts the step for each number below the count. Joining gives the results in that order. */
    public static <T> CompletableFuture<List<T>> start(int count, IntFunction<T> step) {
        List<CompletableFuture<T>> runs = IntStream.range(0, count)
                .mapToObj(number ->
                        CompletableFuture.supplyAsync(() -> step.apply(number), work -> new Thread(work).start()))
                .toList();
        return CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> runs.stream().map(CompletableFuture::join).toList());
    }

    public static <T> List<T> run(int count, IntFunction<T> step) {
        return start(count, step).join();
    }
}
