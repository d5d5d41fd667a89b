package lagshop.proof.internal;

import java.util.Arrays;

/** Orders of one set of jobs with which machine 1 may begin, packed in a list, each with the jobs that may come next. */
public final class Prefixes {
    final int set;
    final int length;
    private byte[] jobs;
    private int[] nextJobs;
    private int size;

    /** A set has a bit for each job. */
    public Prefixes(int set, int capacity) {
        this.set = set;
        length = Integer.bitCount(set);
        jobs = new byte[capacity * length];
        nextJobs = new int[capacity];
    }

    public int set() {
        return set;
    }

    public int size() {
        return size;
    }

    public int job(int prefix, int place) {
        return jobs[prefix * length + place];
    }

    int nextJobs(int prefix) {
        return nextJobs[prefix];
    }

    /** Adds a prefix of another list. If that list's set lacks one of these jobs, the job is put at the end. */
    void add(Prefixes from, int prefix, int next) {
        if (size == nextJobs.length) {
            nextJobs = Arrays.copyOf(nextJobs, size + size / 2 + 4);
            jobs = Arrays.copyOf(jobs, nextJobs.length * length);
        }
        System.arraycopy(from.jobs, prefix * from.length, jobs, size * length, from.length);
        if (from.length < length) {
            jobs[size * length + from.length] = (byte) Integer.numberOfTrailingZeros(set ^ from.set);
        }
        nextJobs[size++] = next;
    }

    /** How many of these the job may follow. */
    int followedBy(int job) {
        int count = 0;
        for (int prefix = 0; prefix < size; prefix++) {
            count += nextJobs[prefix] >> job & 1;
        }
        return count;
    }
}
