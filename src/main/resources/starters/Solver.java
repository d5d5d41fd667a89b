import java.util.*;

/** Reads the jobs, and prints machine 1's order and then machine 2's, as job numbers from 1. */
public class Solver {
    record Job(int number, long p1, long p2, long delay) {}

    public static void main(String[] arguments) {
        double seconds = Double.parseDouble(arguments[0]); // the limit on CPU time
        Scanner in = new Scanner(System.in);
        List<Job> jobs = new ArrayList<>();
        for (int number = 1, count = in.nextInt(); number <= count; number++) {
            jobs.add(new Job(number, in.nextLong(), in.nextLong(), in.nextLong()));
        }
        // This rule is naive: longest delay first, on both machines.
        jobs.sort(Comparator.comparingLong(job -> -job.delay()));
        // You may print a better answer whenever you find one: the last whole one counts.
        for (List<Job> order : List.of(jobs, jobs)) {
            System.out.println(String.join(" ", order.stream().map(job -> "" + job.number()).toList()));
        }
    }
}
