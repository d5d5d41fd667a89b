package lagshop.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.model.BadInputException;
import lagshop.model.JobNames;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;

/** One file's reading: the user's choices, the notes so far, and what is left of the limits. */
final class Context {
    private static final int MAX_NOTES = 20;
    private static final int MAX_INSTANCES = 10_000;
    /** Room for titles, headers and comments. */
    private static final int SPARE_ROWS = 2_000;

    final ReadOptions options;
    /** Whether a header named start times, which no instance sent by mistake does. */
    boolean sawStartColumns;
    /** The names that a schedule should have, which tell its code page. */
    @Nullable
    JobNames expectedNames;

    private final int maxRows;
    private final int maxCells;
    private final Set<String> notes = new LinkedHashSet<>();
    private long cells;

    Context(ReadOptions options) {
        this(options, options.maxJobs());
    }

    Context(ReadOptions options, int maxRows) {
        this.options = options;

        this.maxRows = maxRows;
        this.maxCells = Math.max(4_000_000, options.maxJobs() * 10);
    }

    void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        } else {
            notes.add("There are more notes than these.");
        }
    }

    /** An attempt with a choice that the file itself has made, unless the user has made it too. */
    Context assuming(Choice choice, String value) {
        return new Context(options.has(choice) ? options : options.with(Map.of(choice.name(), value)), maxRows);
    }

    /** A context for an attempt whose notes count only if it is the one that is kept. */
    Context attempt() {
        return new Context(options, maxRows);
    }

    void adopt(Context attempt) {
        attempt.notes.forEach(this::note);
    }

    void checkInstances(int count) {
        if (count > MAX_INSTANCES) {
            throw new BadInputException(
                    "The file has more than the limit of " + Counts.count(MAX_INSTANCES, "instance") + ".");
        }
    }

    <T> Reading<T> reading(T value) {
        return new Reading<>(value, List.copyOf(notes));
    }

    void checkRows(int rows) {
        if (rows > maxRows + SPARE_ROWS) {
            throw options.tooManyJobs();
        }
    }

    void spendCells(int count) {
        cells += count;
        checkCells(cells);
    }

    void checkCells(long count) {
        if (count > maxCells) {
            throw new BadInputException("The file has more than the limit of " + Counts.count(maxCells, "cell")
                    + ", or of " + Counts.count(options.maxJobs(), "job") + ".");
        }
    }
}
