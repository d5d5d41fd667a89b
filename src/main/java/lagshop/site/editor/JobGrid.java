package lagshop.site.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.http.Request;
import lagshop.site.text.Texts;

/** The editor's cells as they were typed: for each job its name, its two times and its delay. */
public record JobGrid(List<List<String>> rows) {
    public static final int MAX_ROWS = 1000;
    public static final List<String> FIELDS = List.of("job", "p1", "p2", "delay");
    public static final List<String> COLUMNS = List.of("Name", "Machine 1", "Machine 2", "Delay");

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,30}([.,][0-9]{0,30})?|[.,][0-9]{1,30}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");

    static JobGrid blank() {
        return new JobGrid(Collections.nCopies(4, List.of("", "", "", "")));
    }

    static JobGrid of(Instance instance) {
        return new JobGrid(instance.jobs().stream()
                .map(job -> List.of(job.job(), Times.text(job.p1()), Times.text(job.p2()), Times.text(job.delay())))
                .toList());
    }

    static JobGrid of(Request request) {
        List<List<String>> columns = FIELDS.stream().map(request::fields).toList();
        int size = columns.get(0).size();
        if (size > MAX_ROWS || columns.stream().anyMatch(column -> column.size() != size)) {
            throw new BadInputException(
                    "The grid must have four cells in each row, and at most " + Counts.grouped(MAX_ROWS) + " rows.");
        }
        return size == 0
                ? blank()
                : new JobGrid(IntStream.range(0, size)
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList());
    }

    /** The jobs of the rows that are not empty. One without a name is called after its row, as in J3. */
    Instance instance(String title) {
        Set<String> taken =
                rows.stream().map(cells -> cells.get(0).strip()).collect(Collectors.toCollection(HashSet::new));
        List<Job> jobs = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.get(row).stream().allMatch(String::isBlank)) {
                String name = rows.get(row).get(0).strip();
                jobs.add(new Job(
                        name.isEmpty() ? freeName(taken, row + 1) : name, time(row, 1), time(row, 2), time(row, 3)));
            }
        }
        if (jobs.isEmpty()) {
            throw new BadInputException(
                    "The grid is empty. Type a job's two times and its delay, or paste cells from a spreadsheet.");
        }
        return Instance.of(title, jobs);
    }

    private static String freeName(Set<String> taken, int first) {
        int number = first;
        while (!taken.add("J" + number)) {
            number++;
        }
        return "J" + number;
    }

    private BigDecimal time(int row, int column) {
        return time(
                "Row " + (row + 1) + ", " + COLUMNS.get(column), rows.get(row).get(column));
    }

    /** A typed time, with a point or a comma before its decimals. A refusal names {@code what}. */
    public static BigDecimal time(String what, String typed) {
        String text = typed.strip();
        if (THOUSANDS.matcher(text).matches()) {
            throw new BadInputException(what + " is \"" + text + "\". Write " + text.replace(",", "") + " or "
                    + text.replace(',', '.') + ", whichever you mean.");
        }
        if (!NUMBER.matcher(text).matches()) {
            throw new BadInputException(
                    what + " is " + (text.isEmpty() ? "empty" : "\"" + Texts.shortened(text, 40) + "\"")
                            + "; expected a number of 0 or more.");
        }
        return Times.checked(new BigDecimal(text.replace(',', '.')), Times.INSTANCE_DECIMALS, () -> what);
    }

    /** The value that a whole column shares, or empty. */
    public String shared(int column) {
        String first = rows.get(0).get(column);
        return rows.stream().allMatch(cells -> cells.get(column).equals(first)) ? first : "";
    }
}
