package lagshop.program;

import lagshop.model.Instance;

/** An instance as a program reads it. */
public final class ProgramInput {
    private ProgramInput() {}

    /** The job count, then p1, p2 and the delay of each job, in ticks, so always in whole numbers. */
    public static String of(Instance instance) {
        StringBuilder text = new StringBuilder().append(instance.size()).append('\n');
        for (int job = 0; job < instance.size(); job++) {
            text.append(instance.p1(job)).append(' ').append(instance.p2(job)).append(' ');
            text.append(instance.delay(job)).append('\n');
        }
        return text.toString();
    }
}
