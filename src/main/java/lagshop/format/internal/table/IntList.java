package lagshop.format.internal.table;

import java.util.Arrays;

/** A list of ints that grows by pages, so that millions of them are never copied or held twice. */
final class IntList {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = {new int[8]};
    private int size;

    void add(int value) {
        int page = size >>> PAGE_BITS;
        int place = size & (PAGE - 1);
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page + 1);
            pages[page] = new int[PAGE];
        } else if (place == pages[page].length) {
            pages[page] = Arrays.copyOf(pages[page], place * 2);
        }
        pages[page][place] = value;
        size++;
    }

    int get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    int size() {
        return size;
    }
}
