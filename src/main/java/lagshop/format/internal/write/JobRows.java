package lagshop.format.internal.write;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** A header and a row for each job, made when asked for, so that a million jobs are never held twice. */
public final class JobRows extends AbstractList<List<?>> {
    private final List<String> header;
    private final int jobs;
    private final IntFunction<List<?>> row;

    public JobRows(List<String> header, int jobs, IntFunction<List<?>> row) {
        this.header = header;
        this.jobs = jobs;
        this.row = row;
    }

    @Override
    public List<?> get(int index) {
        return index == 0 ? header : row.apply(index - 1);
    }

    @Override
    public int size() {
        return jobs + 1;
    }
}
