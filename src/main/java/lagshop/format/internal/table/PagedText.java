package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.List;

/** The text of a table's rows, end to end. It grows by pages of rows, so that a huge table is never held twice. */
final class PagedText {
    /** Pages of long rows must stay small too: the collector rounds a large array up to whole megabytes. */
    private static final int PAGE_BITS = 8;

    /** Its text begins at this place of the whole. */
    record Page(StringBuilder text, int start) {}

    private final List<Page> pages = new ArrayList<>();

    static boolean startsPage(int row) {
        return row % (1 << PAGE_BITS) == 0;
    }

    int length() {
        if (pages.isEmpty()) {
            return 0;
        }
        Page last = pages.get(pages.size() - 1);
        return last.start() + last.text().length();
    }

    /** Where to append the text of the last row. */
    StringBuilder endOf(int row) {
        if (row >>> PAGE_BITS == pages.size()) {
            if (!pages.isEmpty()) {
                pages.get(pages.size() - 1).text().trimToSize();
            }
            pages.add(new Page(new StringBuilder(), length()));
        }
        return page(row).text();
    }

    Page page(int row) {
        return pages.get(row >>> PAGE_BITS);
    }
}
