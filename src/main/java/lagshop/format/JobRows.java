package lagshop.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import lagshop.model.BadInputException;

/** A header and a row for each job, made when asked for, so that a million jobs are never held twice. */
final class JobRows extends AbstractList<List<?>> {
    private final List<String> header;
    private final int jobs;
    private final IntFunction<List<?>> row;

    JobRows(List<String> header, int jobs, IntFunction<List<?>> row) {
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

    /** The key names the rows in JSON and the sheet in a workbook. CSV has no place for the title. */
    void write(ExportFormat format, String key, String title, OutputStream out) throws IOException {
        switch (format) {
            case CSV -> CsvOutput.write(this, out);
            case JSON -> JsonOutput.write(key, title, this, out);
            case XLSX -> XlsxOutput.write(key, title, this, out);
            case TXT, DZN ->
                throw new BadInputException(
                        "A schedule goes out as csv, json or xlsx, not as " + format.extension() + ".");
        }
    }
}
