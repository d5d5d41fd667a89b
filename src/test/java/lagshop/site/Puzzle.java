package lagshop.site;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An instance on which every built-in algorithm can be beaten: a = 10, b = 4 and delays 4 19 8 20 0 19. SPECIAL gives 84,
 * Johnson's rule 65, and the optimum is 64. Each puzzle names its last job differently, and so gets a link of its own.
 */
public record Puzzle(String last) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public static Puzzle fresh() {
        return new Puzzle("X" + COUNT.incrementAndGet());
    }

    public String csv() {
        return "job,p1,p2,delay\nJ1,10,4,4\nJ2,10,4,19\nJ3,10,4,8\nJ4,10,4,20\nJ5,10,4,0\n" + last + ",10,4,19\n";
    }

    /** Jobs are ready for machine 2 at 30, 39, 48, 49, 54 and 60, so it ends at 60 + 4 = 64. */
    public String optimal() {
        return "J4 J2 " + last + " J3 J1 J5\nJ4 J2 J3 " + last + " J1 J5\n";
    }

    /** One order. The last job leaves machine 1 at 60, waits 19 and runs 4: 83. */
    public String inFileOrder() {
        return "J1 J2 J3 J4 J5 " + last + "\n";
    }

    /** Feasible start times with any makespan from 64 up: the optimal schedule, with J5 held back on machine 2. */
    public String finishingAt(String makespan) {
        return startTimes(
                "30", new BigDecimal(makespan).subtract(BigDecimal.valueOf(4)).toPlainString());
    }

    /** The same makespan from other orders: J2 and the last job are alike, and change places. */
    public String swapped(String schedule) {
        return schedule.replace("J2", "?").replace(last, "J2").replace("?", last);
    }

    /** J4 starts on machine 2 at 29, one before its delay has run out. */
    public String tooEarly() {
        return startTimes("29", "60");
    }

    private String startTimes(String fourth, String fifth) {
        return "job,start1,start2\nJ4,0," + fourth + "\nJ2,10,39\n" + last + ",20,52\nJ3,30,48\nJ1,40,56\nJ5,50,"
                + fifth + "\n";
    }
}
