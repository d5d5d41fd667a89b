package lagshop.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distinct names of an instance's jobs, and the way from a name back to its job. */
public final class JobNames {
    private final int size;
    /** Null for the names 1, 2, …, which are not worth storing. */
    private final String @Nullable [] names;

    private volatile @Nullable Map<String, Integer> jobsByName;

    private JobNames(int size, String @Nullable [] names) {
        this.size = size;
        this.names = names;
    }

    public static JobNames numbered(int size) {
        return new JobNames(size, null);
    }

    /**
     * The given names, by job index.
     *
     * @throws BadInputException if a name is empty or repeats
     */
    public static JobNames of(List<String> names) {
        String[] copy = names.toArray(String[]::new);
        requireDistinct(copy);
        return new JobNames(copy.length, copy);
    }

    /** Only names with equal hashes meet in a set, which spares a million-job file its million map entries. */
    private static void requireDistinct(String[] names) {
        int[] byHash = Ordering.rising(names.length, job -> names[job].hashCode());
        Set<String> suspects = new HashSet<>();
        for (int place = 0; place < names.length; place++) {
            String name = names[byHash[place]];
            if (name.isEmpty()) {
                throw new BadInputException("Job number " + (byHash[place] + 1) + " has an empty name.");
            }
            if (place > 0 && names[byHash[place - 1]].hashCode() == name.hashCode()) {
                suspects.add(names[byHash[place - 1]]);
                if (!suspects.add(name)) {
                    throw new BadInputException("Two jobs are named " + name + ". Give each job its own name.");
                }
            }
        }
    }

    public int size() {
        return size;
    }

    public String get(int job) {
        return names == null ? Integer.toString(Objects.checkIndex(job, size) + 1) : names[job];
    }

    /** The job with exactly this name, or -1. */
    public int indexOf(String name) {
        Map<String, Integer> index = jobsByName;
        if (index == null) {
            index = new HashMap<>(size * 4 / 3 + 1);
            for (int job = 0; job < size; job++) {
                index.put(get(job), job);
            }
            jobsByName = index;
        }
        return index.getOrDefault(name, -1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobNames that
                && size == that.size
                && IntStream.range(0, size).allMatch(job -> get(job).equals(that.get(job)));
    }

    @Override
    public int hashCode() {
        return size;
    }
}
