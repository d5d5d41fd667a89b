package lagshop.site;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An instance on which every built-in algorithm can be beaten: a = 10, b = 4 and delays 4 21 8 31 0 12. SPECIAL gives 84,
 * no algorithm less than Johnson's 65, and the optimum is 64. Each puzzle names its last job differently, and so gets a link of its own.
 */
public record Puzzle(String last) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public static Puzzle fresh() {
        return new Puzzle("X" + COUNT.incrementAndGet());
    }

    public String csv() {
        return "job,p1,p2,delay\nJ1,10,4,4\nJ2,10,4,21\nJ3,10,4,8\nJ4,10,4,31\nJ5,10,4,0\n" + last + ",10,4,12\n";
    }

    /** Jobs are ready for machine 2 at 32, 41, 48, 51, 54 and 60, so it ends at 60 + 4 = 64. */
    public String optimal() {
        return "J4 " + last + " J2 J3 J1 J5\n" + last + " J4 J3 J2 J1 J5\n";
    }

    /** One order. J4 leaves machine 1 at 40 and waits 31, and then three jobs run 4 each: 83. */
    public String inFileOrder() {
        return "J1 J2 J3 J4 J5 " + last + "\n";
    }

    /** Feasible start times with any makespan from 64 up: the optimal schedule, with J5 held back on machine 2. */
    public String finishingAt(String makespan) {
        return startTimes(
                "43",
                "39",
                new BigDecimal(makespan).subtract(BigDecimal.valueOf(4)).toPlainString());
    }

    /** The makespan of a schedule from {@link #finishingAt}, from other orders on both machines. */
    public String swapped(String schedule) {
        return "job,start1,start2\nJ4,0,42\nJ2,10,46\nJ3,20,38\n" + last + ",30,52\n"
                + schedule.substring(schedule.indexOf("J1,"));
    }

    /** J4 starts on machine 2 at 40, one before its delay has run out. */
    public String tooEarly() {
        return startTimes("40", "44", "60");
    }

    private String startTimes(String fourth, String sixth, String fifth) {
        return "job,start1,start2\nJ4,0," + fourth + "\nJ2,20,52\n" + last + ",10," + sixth
                + "\nJ3,30,48\nJ1,40,56\nJ5,50," + fifth + "\n";
    }
}
