package lagshop.testing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A 200-job instance with endless different schedules, whose makespans are worked out here and not by the judge. */
public final class Homework {

    private static final int JOBS = 200;

    /** A schedule as a file of start times. */
    public record Attempt(String csv, long makespan) {}

    private final int[] p1;
    private final int[] p2;
    private final int[] delay;

    public Homework(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        p1 = random.ints(JOBS, 1, 100).toArray();
        p2 = random.ints(JOBS, 1, 100).toArray();
        delay = random.ints(JOBS, 0, 10_000).toArray();
    }

    public String csv() {
        return IntStream.range(0, JOBS)
                .mapToObj(job -> "J" + job + "," + p1[job] + "," + p2[job] + "," + delay[job])
                .collect(joining("\n", "job,p1,p2,delay\n", "\n"));
    }

    /** Uploads the instance and returns its id. */
    public String upload(TestClient person) {
        return person.post("/api/v1/instances", csv())
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    public Attempt attempt(SplittableRandom random) {
        return attempt(random, random.nextInt(1500, 6000), 0);
    }

    /** As a rule better than any {@link #attempt}. */
    public Attempt goodAttempt(SplittableRandom random) {
        return attempt(random, 300, 0);
    }

    /** A schedule whose last operation waits until it ends at that time. */
    public Attempt attemptEndingAt(long end) {
        return attempt(new SplittableRandom(end), 300, end);
    }

    /** Long delays go first, give or take the chance, and machine 2 takes the jobs as they become ready. */
    private Attempt attempt(SplittableRandom random, int chance, long leastEnd) {
        long[] keys = new long[JOBS];

        Arrays.setAll(keys, job -> (20_000L - delay[job] + random.nextInt(chance)) * JOBS + job);
        Arrays.sort(keys);
        long[] first = new long[JOBS];
        long time = 0;
        for (int place = 0; place < JOBS; place++) {
            int job = (int) (keys[place] % JOBS);
            first[job] = time;
            time += p1[job];
            keys[place] = (time + delay[job]) * JOBS + job;
        }
        Arrays.sort(keys);
        StringBuilder csv = new StringBuilder("job,start1,start2\n");
        time = 0;
        for (long key : keys) {
            int job = (int) (key % JOBS);
            time = Math.max(Math.max(time, key / JOBS), key == keys[JOBS - 1] ? leastEnd - p2[job] : 0);
            csv.append('J')
                    .append(job)
                    .append(',')
                    .append(first[job])
                    .append(',')
                    .append(time)
                    .append('\n');
            time += p2[job];
        }
        return new Attempt(csv.toString(), time);
    }
}
