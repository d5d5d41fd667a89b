package lagshop.solve.search.internal.exact;

import java.util.OptionalLong;
import lagshop.model.Ordering;
import lagshop.solve.search.internal.TwoSidedInstance;

/** The one constraint on a side: the jobs due by any time must fit into that time. */
final class SideLoad {
    /** The jobs by rising limit, as of the last check: the order that meets the limits if any does. */
    final int[] order;

    private final Deadlines deadlines;
    private final int side;
    private final long[] length;
    private final long[] due;
    private final long[] load;

    SideLoad(TwoSidedInstance problem, Deadlines deadlines, int side) {
        this.deadlines = deadlines;
        this.side = side;
        length = problem.length[side];
        order = Ordering.rising(problem.size, job -> deadlines.limit[Deadlines.operation(job, side)]);
        due = new long[problem.size];
        load = new long[problem.size];
    }

    /** Returns a time by which too much is due, or else finds the jobs that must come after such a set of others. */
    OptionalLong propagate() {
        deadlines.unchecked[side] = false;
        sort();
        long done = 0;
        for (int place = 0; place < order.length; place++) {
            done += length[order[place]];
            load[place] = done;
            if (done > due[place]) {
                return OptionalLong.of(due[place]);
            }
        }
        for (int place = 1; place < order.length; place++) {
            findEdge(place);
        }
        return OptionalLong.empty();
    }

    /** By insertion, since few limits change between checks. */
    private void sort() {
        for (int next = 0; next < order.length; next++) {
            int job = order[next];
            long limit = deadlines.limit[Deadlines.operation(job, side)];
            int place = next;
            for (; place > 0 && due[place - 1] > limit; place--) {
                order[place] = order[place - 1];
                due[place] = due[place - 1];
            }
            order[place] = job;
            due[place] = limit;
        }
    }

    private void findEdge(int place) {
        int operation = Deadlines.operation(order[place], side);
        long own = length[order[place]];
        long earliest = deadlines.earliest(operation);
        for (int before = place - 1; before >= 0 && load[before] + own > earliest; before--) {
            if (load[before] + own > due[before]) {
                deadlines.deny(operation, load[before] + own - 1, new Deadlines.Overload(due[before]));
                return;
            }
        }
    }
}
