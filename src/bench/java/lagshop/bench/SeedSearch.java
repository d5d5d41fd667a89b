package lagshop.bench;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.Algorithm;

/**
 * Looks for instances on which SPECIAL does badly, and prints the hunt's first entries as the rows of hunt-seeds.csv.
 * It anneals a hidden schedule and a deadline; each job's delay is the longest that the deadline allows, or a shorter
 * cap. Arguments: the number of steps for each run, then the numbers of jobs to try.
 */
public final class SeedSearch {
    private static final int A = 100;
    private static final int[] B_VALUES = {100, 90, 80, 70, 63, 55, 50, 40, 30, 20, 10};
    private static final long NO_CAP = Long.MAX_VALUE;

    @SuppressWarnings("ArrayRecordComponent") // Candidates are never compared.
    private record Candidate(int[] second, long[] caps, long deadline) {}

    private record Found(Instance instance, Orders orders, double ratio) {}

    private final int size;
    private final int b;
    private final Random random;

    private SeedSearch(int size, int b) {
        this.size = size;
        this.b = b;
        this.random = new Random(1000L * size + b);
    }

    public static void main(String[] arguments) {
        int steps = Integer.parseInt(arguments[0]);
        System.out.println("a,b,delays,order2");
        for (int b : B_VALUES) {
            Found best = Arrays.stream(arguments, 1, arguments.length)
                    .map(size -> new SeedSearch(Integer.parseInt(size), b).anneal(steps))
                    .max(Comparator.comparingDouble(Found::ratio))
                    .orElseThrow();
            Instance instance = best.instance();
            System.err.printf(Locale.ROOT, "b = %d: %d jobs, ratio %.4f%n", b, instance.size(), best.ratio());
            System.out.println(A + "," + b + ","
                    + IntStream.range(0, instance.size())
                            .mapToObj(job -> instance.text(instance.delay(job)))
                            .collect(joining(" "))
                    + ","
                    + Arrays.stream(best.orders().second())
                            .mapToObj(instance::jobName)
                            .collect(joining(" ")));
        }
    }

    private Found anneal(int steps) {
        long[] caps = new long[size];
        Arrays.fill(caps, NO_CAP);
        Candidate current = new Candidate(IntStream.range(0, size).toArray(), caps, (long) (A + b) * size);
        Found best = evaluate(current);
        double ratio = best.ratio();
        for (int step = 0; step < steps; step++) {
            double temperature = 0.1 / size * Math.pow(0.02, (double) step / steps);
            Candidate next = neighbour(current);
            Found found = evaluate(next);
            if (found.ratio() >= ratio + temperature * Math.log(random.nextDouble())) {
                current = next;
                ratio = found.ratio();
                best = ratio > best.ratio() ? found : best;
            }
        }
        return best;
    }

    private Candidate neighbour(Candidate from) {
        int[] second = from.second().clone();
        long[] caps = from.caps().clone();
        long deadline = from.deadline();
        int one = random.nextInt(size);
        int other = random.nextInt(size);
        long nudge = Math.round(random.nextGaussian() * (random.nextBoolean() ? A : 3));
        switch (random.nextInt(6)) {
            case 0 -> deadline = Math.max((long) A * size, deadline + nudge);
            case 1 -> caps[one] = random.nextBoolean() ? NO_CAP : random.nextInt((int) deadline);
            case 2 -> caps[one] = Math.max(0, delays(from)[random.nextBoolean() ? one : other] + nudge);
            case 3 -> {
                second[one] = from.second()[other];
                second[other] = from.second()[one];
            }
            default -> {
                int step = Integer.signum(other - one);
                for (int place = one; place != other; place += step) {
                    second[place] = second[place + step];
                }
                second[other] = from.second()[one];
            }
        }
        return new Candidate(second, caps, deadline);
    }

    /** Machine 1 takes the jobs in their own order. */
    private long[] delays(Candidate candidate) {
        long[] delays = new long[size];
        for (int place = 0; place < size; place++) {
            int job = candidate.second()[place];
            long room = candidate.deadline() - (long) A * (job + 1) - (long) b * (size - place);
            delays[job] = Math.max(0, Math.min(room, candidate.caps()[job]));
        }
        return delays;
    }

    private Found evaluate(Candidate candidate) {
        long[] p1 = new long[size];
        long[] p2 = new long[size];
        Arrays.fill(p1, A);
        Arrays.fill(p2, b);
        Instance instance = Instance.of(p1, p2, delays(candidate));
        Orders orders = Orders.of(IntStream.range(0, size).toArray(), candidate.second());
        return new Found(
                instance,
                orders,
                (double) Algorithm.SPECIAL.solve(instance).makespan(instance) / orders.makespan(instance));
    }
}
