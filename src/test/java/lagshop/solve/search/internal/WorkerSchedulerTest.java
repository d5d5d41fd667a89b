package lagshop.solve.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkerSchedulerTest {
    private static final int STEPS = 2000;

    private final WorkerScheduler scheduler = new WorkerScheduler(STEPS);
    private long gap = 1L << 60;

    private final class Counted implements Worker {
        private final boolean gains;
        private final long effort;
        int steps;

        Counted(boolean gains, int weight) {
            this.gains = gains;
            this.effort = (long) weight * STEP_EFFORT;
        }

        @Override
        public boolean step() {
            steps++;
            if (gains) {
                gap -= gap / 200;
                scheduler.narrowedTo(gap);
            }
            return true;
        }

        @Override
        public long effort() {
            return effort;
        }

        @Override
        public double share() {
            return 1;
        }
    }

    private void run(Worker... workers) {
        scheduler.narrowedTo(gap);
        scheduler.run(
                List.of(workers), 1, System.nanoTime() + Duration.ofHours(1).toNanos(), () -> false);
    }

    @Test
    void aWorkerThatGainsNothingGivesWayButIsNotStarved() {
        Counted idle = new Counted(false, 1);
        run(idle, new Counted(true, 1));
        assertThat(idle.steps).isBetween(STEPS / 9, STEPS / 4);
    }

    @Test
    void longStepsComeLessOften() {
        Counted slow = new Counted(false, 9);
        run(slow, new Counted(false, 1));
        assertThat(slow.steps).isBetween(STEPS / 10 - 5, STEPS / 10 + 5);
    }
}
