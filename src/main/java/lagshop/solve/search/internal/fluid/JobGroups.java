package lagshop.solve.search.internal.fluid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * Parts the jobs into groups that would choose alike: near in delay, in length, and in how their work divides between the
 * sides. Each split halves the group whose jobs differ most. Identical jobs stay together, and jobs without work stay out.
 */
final class JobGroups {
    /** The jobs at the places {@code from} up to {@code to}, with their mean times and where to split them. */
    record Group(int from, int to, double length0, double length1, double delay, int axis, double cut, double spread) {
        int count() {
            return to - from;
        }

        double work() {
            return length0 + length1;
        }

        double length(int side) {
            return side == 0 ? length0 : length1;
        }
    }

    private static final int AXES = 3;

    /** Against a difference in delay, in units of the mean load. A wrong delay overloads a side; this only wastes a little. */
    private static final double IMBALANCE_WEIGHT = 0.15;

    /** The job at each place. Its times move with it, so that a pass reads memory in order. */
    final int[] jobs;

    final long[][] length;
    final long[] delay;
    private final double allWork;
    private final double imbalanceScale;
    private final PriorityQueue<Group> groups = new PriorityQueue<>(
            Comparator.comparingDouble(Group::spread).reversed().thenComparingInt(Group::from));

    JobGroups(TwoSidedInstance problem) {
        jobs = new int[problem.size];
        length = new long[TwoSidedInstance.SIDES][problem.size];
        delay = new long[problem.size];
        allWork = (double) (problem.work[0] + problem.work[1]);
        imbalanceScale = IMBALANCE_WEIGHT * allWork / 2;
        int count = 0;
        for (int job = 0; job < problem.size; job++) {
            if (problem.length[0][job] + problem.length[1][job] > 0) {
                jobs[count] = job;
                length[0][count] = problem.length[0][job];
                length[1][count] = problem.length[1][job];
                delay[count++] = problem.delay[job];
            }
        }
        if (count > 0) {
            groups.add(measure(0, count));
        }
    }

    /** At most so many groups, with alike ones as neighbours. Fewer do if jobs are within so many ticks of their means. */
    List<Group> split(int most, double ticks) {
        while (!groups.isEmpty()
                && groups.size() < most
                && groups.element().spread() * groups.size() > allWork * ticks * ticks) {
            Group group = groups.remove();
            int middle = partition(group);
            if (middle == group.from() || middle == group.to()) {
                groups.add(
                        new Group(group.from(), group.to(), group.length0(), group.length1(), group.delay(), 0, 0, 0));
            } else {
                groups.add(measure(group.from(), middle));
                groups.add(measure(middle, group.to()));
            }
        }
        List<Group> inOrder = new ArrayList<>(groups);
        inOrder.sort(Comparator.comparingInt(Group::from));
        return inOrder;
    }

    /** The group's jobs, each on its own. */
    Stream<Group> apart(Group group) {
        return IntStream.range(group.from(), group.to()).mapToObj(place -> measure(place, place + 1));
    }

    private double coordinate(int axis, int place) {
        double work = (double) (length[0][place] + length[1][place]);
        return axis == 0 ? (double) delay[place] : axis == 1 ? work : imbalanceScale * (double) length[0][place] / work;
    }

    /** Means and variances weigh each job by its work. */
    private Group measure(int from, int to) {
        double work = 0;
        double work0 = 0;
        for (int place = from; place < to; place++) {
            work += (double) (length[0][place] + length[1][place]);
            work0 += (double) length[0][place];
        }
        double[] mean = new double[AXES];
        double widestSpread = 0;
        int widest = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double origin = coordinate(axis, from);
            double sum = 0;
            double squares = 0;
            for (int place = from; place < to; place++) {
                double offset = coordinate(axis, place) - origin;
                double weighted = offset * (double) (length[0][place] + length[1][place]);
                sum += weighted;
                squares += weighted * offset;
            }
            mean[axis] = origin + sum / work;
            if (squares - sum * sum / work > widestSpread) {
                widestSpread = squares - sum * sum / work;
                widest = axis;
            }
        }
        int count = to - from;
        return new Group(from, to, work0 / count, (work - work0) / count, mean[0], widest, mean[widest], widestSpread);
    }

    private int partition(Group group) {
        int middle = group.from();
        for (int place = group.from(); place < group.to(); place++) {
            // Swapping always spares the processor a branch that it would guess wrong half the time.
            int below = coordinate(group.axis(), place) < group.cut() ? 1 : 0;
            int job = jobs[place];
            jobs[place] = jobs[middle];
            jobs[middle] = job;
            swap(length[0], place, middle);
            swap(length[1], place, middle);
            swap(delay, place, middle);
            middle += below;
        }
        return middle;
    }

    private static void swap(long[] values, int one, int other) {
        long value = values[one];
        values[one] = values[other];
        values[other] = value;
    }
}
