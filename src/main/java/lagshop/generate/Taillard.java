package lagshop.generate;

/** The generator of Taillard's 1993 benchmarks, filled machine by machine. */
final class Taillard {
    static final long MODULUS = Integer.MAX_VALUE;

    private Taillard() {}

    static void fill(long seed, int machines, long[] p1, long[] p2, long[] delay) {
        long state = seed;
        for (int machine = 1; machine <= machines; machine++) {
            long[] column = machine == 1 ? p1 : machine == machines ? p2 : delay;
            for (int job = 0; job < column.length; job++) {
                state = 16807 * state % MODULUS;
                column[job] += 1 + 99 * state / MODULUS;
            }
        }
    }
}
