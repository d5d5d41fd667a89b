package lagshop.format.internal.instance;

import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.model.Instance;
import lagshop.model.internal.Counts;

/**
 * Rows of numbers under their size.
 *
 * @param size the job count alone, or the counts of jobs and of machines in either order
 * @param taillard whether the size line is Taillard's, under which a row is a machine
 * @param likeJob whether the size line is as wide as the rows, so that it could be one of them
 */
@SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
record SizedBlock(String name, long[] size, boolean taillard, boolean likeJob, CellGrid rows) {
    private int height() {
        return rows.rows();
    }

    private int width() {
        return rows.width(0);
    }

    private boolean is(long one, long other) {
        return size.length == 2 && ((size[0] == one && size[1] == other) || (size[0] == other && size[1] == one));
    }

    private boolean isMatrix() {
        return is(height(), width()) && rows.isNumber(0, 0);
    }

    private boolean isPairs() {
        // Pairs out of order, as in a job shop, count too, so that they are refused as what they are.
        return width() % 2 == 0 && is(height(), width() / 2) && (FlowShop.isPairs(rows, 0) || width() > 4);
    }

    /** Two machines, and rows with more in them than two times; or a name before each job's times. */
    private boolean isTable() {
        return size.length == 2
                && !taillard
                && width() > 2
                && (is(height(), 2) || (is(height(), width() - 1L) && !rows.isNumber(0, 0)));
    }

    boolean fits() {
        if (height() == 0) {
            return false;
        }
        if (size.length == 1) {
            return width() > 1 && (size[0] == height() || (size[0] == width() && height() > 1 && height() <= 3));
        }
        return width() > 1 && (isMatrix() || isPairs() || isTable());
    }

    Instance read(String title, ReadContext context) {
        ReadSettings options = context.options;
        if (size.length == 1 || (!isMatrix() && !isPairs())) {
            boolean turned = options.has(ReadChoice.ORIENTATION)
                    ? options.is(ReadChoice.ORIENTATION, "columns")
                    : size.length == 1 && size[0] != height();
            return InstanceTables.unnamed(LabelledTable.bare(turned ? rows.turn() : rows), title, true, context);
        }
        boolean turned = isMatrix() && isTurned(context);
        CellGrid jobs = turned ? rows.turn() : rows;
        if (isMatrix()) {
            context.note("The numbers " + size[0] + " and " + size[1] + " were read as the size: "
                    + Counts.count(jobs.rows(), "job") + " on "
                    + Counts.count(jobs.width(0), "machine") + ", a " + (turned ? "column" : "row") + " for each job."
                    + (likeJob ? " If they are a job, set header=no." : "")
                    + (jobs.width(0) == 3 ? " If the third time is the delay, set columns=p1,p2,delay." : ""));
        }
        if (options.has(ReadChoice.COLUMNS)) {
            return InstanceTables.unnamed(LabelledTable.bare(jobs), title, true, context);
        }
        return FlowShop.read(title, jobs, !isMatrix(), context);
    }

    /** "n m" is the custom, and there are more jobs than machines. Where the two disagree, only the user knows. */
    private boolean isTurned(ReadContext context) {
        ReadSettings options = context.options;
        if (options.has(ReadChoice.ORIENTATION)) {
            return options.is(ReadChoice.ORIENTATION, "columns");
        } else if (size[0] > size[1] || taillard || height() == 1) {
            return size[0] != height() || (taillard && size[0] == size[1]);
        }
        CellGrid guess = width() > height() ? rows.turn() : rows;
        Finding.doubt(
                        size[0] == 2 && size[1] > 2,
                        size[0] == size[1]
                                ? "The matrix is square, so a job may be a row or a column."
                                : "The size " + size[0] + " " + size[1] + " may mean " + Counts.count(size[1], "job")
                                        + " on "
                                        + Counts.count(size[0], "machine") + ", or " + Counts.count(size[0], "job")
                                        + " on "
                                        + Counts.count(size[1], "machine") + "."
                                        + (likeJob ? " If that line is a job, set header=no." : ""))
                .settle(context, reason -> Questions.orientation(reason, LabelledTable.bare(guess)));
        return guess.isTurned();
    }
}
