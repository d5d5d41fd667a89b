package lagshop.format.internal.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.model.BadInputException;
import lagshop.model.JobNames;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;

/** One file's reading: the user's choices, the notes so far, and what is left of the limits. */
public final class ReadContext {
    private static final int MAX_NOTES = 20;
    private static final int MAX_INSTANCES = 10_000;
    /** Rows allowed beyond the limit on jobs, for titles, headers and comments. */
    private static final int SPARE_ROWS = 2_000;

    public final ReadSettings options;
    /** Whether a header named start times, which no instance sent by mistake does. */
    public boolean sawStartColumns;
    /** The names that a schedule should have, which tell its code page. */
    @Nullable
    public JobNames expectedNames;

    /** What the schedule was taken for, and how its names were matched to jobs; see {@link #readAs}. */
    public String answerAs = "start times";

    public String jobsAs = "by name";

    private int solutions = 1;
    private final int maxRows;
    private final int maxCells;
    private final Set<String> notes = new LinkedHashSet<>();
    private long cells;

    public ReadContext(ReadSettings options) {
        this(options, options.maxJobs());
    }

    public ReadContext(ReadSettings options, int maxRows) {
        this.options = options;

        this.maxRows = maxRows;
        this.maxCells = Math.max(4_000_000, options.maxJobs() * 10);
    }

    public void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        } else {
            notes.add("There are more notes than these.");
        }
    }

    /** An attempt with a choice that the file itself has made, unless the user has made it too. */
    public ReadContext assuming(ReadChoice choice, String value) {
        return new ReadContext(options.has(choice) ? options : options.with(Map.of(choice.id, value)), maxRows);
    }

    /** A context for an attempt whose notes count only if it is the one that is kept. */
    public ReadContext attempt() {
        return new ReadContext(options, maxRows);
    }

    public void adopt(ReadContext attempt) {
        attempt.notes.forEach(this::note);
    }

    /** Records that the last of so many solutions is the one that is read. */
    public void lastOf(int count) {
        if (count > 1) {
            solutions = count;
            note("The file holds " + Counts.count(count, "solution") + ". The last one counts.");
        }
    }

    public String readAs() {
        return answerAs + ", jobs " + jobsAs
                + (solutions > 1 ? ", the last of " + Counts.count(solutions, "solution") : "");
    }

    public void checkInstances(int count) {
        if (count > MAX_INSTANCES) {
            throw new BadInputException(
                    "The file has more than the limit of " + Counts.count(MAX_INSTANCES, "instance") + ".");
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void checkRows(int rows) {
        if (rows > maxRows + SPARE_ROWS) {
            throw options.tooManyJobs();
        }
    }

    public void spendCells(int count) {
        cells += count;
        checkCells(cells);
    }

    public void checkCells(long count) {
        if (count > maxCells) {
            throw new BadInputException("The file has more than the limit of " + Counts.count(maxCells, "cell")
                    + ", or of " + Counts.count(options.maxJobs(), "job") + ".");
        }
    }
}
