package lagshop.bound;

import java.util.List;
import java.util.stream.IntStream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Ordering;

/**
 * Forgets that the other machine can be busy. On machine 1: of the jobs whose delay + p2 is at least the witness job's,
 * one finishes last there, and still has that much to go. Machine 2 is the mirror image.
 */
public record OneMachineBound(int machine, String job) implements Witness {
    static final String KIND = "one-machine";

    static OneMachineBound best(Instance instance) {
        int bestMachine = 1;
        int bestJob = 0;
        long longest = -1;
        // With fixed times, the machine with the longer operations gives the stronger bound.
        int only = !instance.hasFixedTimes() ? 0 : instance.total1() >= instance.total2() ? 1 : 2;
        for (int machine : only == 0 ? List.of(1, 2) : List.of(only)) {
            Instance side = machine == 1 ? instance : instance.mirror();
            long head = 0;
            int[] order = instance.hasFixedTimes()
                    ? instance.jobsByFallingDelay()
                    : Ordering.falling(side.size(), index -> remainder(side, index));
            for (int job : order) {
                head += side.p1(job);
                if (head + remainder(side, job) > longest) {
                    longest = head + remainder(side, job);
                    bestMachine = machine;
                    bestJob = job;
                }
            }
        }
        return new OneMachineBound(bestMachine, instance.jobName(bestJob));
    }

    private static long remainder(Instance side, int job) {
        return side.delay(job) + side.p2(job);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        return Fraction.of(work(instance) + remainder(instance), 1);
    }

    @Override
    public int[] jobs(Instance instance) {
        Instance side = side(instance);
        long least = remainder(instance);
        return IntStream.range(0, side.size())
                .filter(other -> remainder(side, other) >= least)
                .toArray();
    }

    private long work(Instance instance) {
        Instance side = side(instance);
        long least = remainder(instance);
        long work = 0;
        for (int other = 0; other < side.size(); other++) {
            work += remainder(side, other) >= least ? side.p1(other) : 0;
        }
        return work;
    }

    private long remainder(Instance instance) {
        int index = instance.names().indexOf(job);
        if (index < 0) {
            throw new BadInputException("The one-machine bound names job " + job + ", which the instance lacks.");
        }
        return remainder(side(instance), index);
    }

    private Instance side(Instance instance) {
        if (machine != 1 && machine != 2) {
            throw new BadInputException("The one-machine bound names machine " + machine + "; expected 1 or 2.");
        }
        return machine == 1 ? instance : instance.mirror();
    }

    @Override
    public Explanation explain(Instance instance) {
        int count = jobs(instance).length;
        String work = instance.text(work(instance));
        String rest = instance.text(remainder(instance));
        String subject = count == 1
                ? "Job " + job + " needs "
                : "Each of " + count + " jobs, " + job + " among them, needs at least ";
        String words = machine == 1
                ? subject + rest + " after it leaves machine 1, and machine 1 needs " + work
                : subject + rest + " before it reaches machine 2, and machine 2 then needs " + work;
        return new Explanation(
                "One-machine bound",
                words + (count == 1 ? " for it." : " for all of them."),
                List.of(Sum.of(instance, evaluate(instance), Term.of(work), Term.of(rest))));
    }
}
