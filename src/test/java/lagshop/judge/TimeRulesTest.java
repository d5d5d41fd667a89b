package lagshop.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.EarlySchedule;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimeRulesTest {
    @Property(seed = "18", tries = 2000)
    void theJudgeFindsWhatComparingEveryPairFinds(
            @ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll Random random) {
        BigDecimal[][] starts =
                starts(Instances.shuffledOrders(instance, random).schedule(instance));
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            BigDecimal near = starts[random.nextInt(2)][random.nextInt(instance.size())];
            int decimals = List.of(0, instance.decimals(), Times.START_DECIMALS).get(random.nextInt(3));
            starts[random.nextInt(2)][random.nextInt(instance.size())] =
                    near.add(BigDecimal.valueOf(random.nextInt(5) - 2, decimals));
        }
        List<String> expected = pairwiseFaults(instance, starts);
        Verdict verdict = Judge.check(Schedule.of(instance, starts[0], starts[1]));
        assertThat(verdict.violations())
                .map(violation -> violation.rule().id()
                        + violation.jobs().stream().sorted().toList())
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(verdict.feasible()).isEqualTo(expected.isEmpty());
        if (verdict.feasible()) {
            assertThat(verdict.makespan())
                    .isEqualByComparingTo(IntStream.range(0, instance.size())
                            .mapToObj(
                                    job -> starts[1][job].add(instance.job(job).p2()))
                            .max(Comparator.naturalOrder())
                            .orElseThrow());
        }
    }

    /** In an early schedule, neither a critical job on machine 2 nor any work on machine 1 can start sooner. */
    @Property(seed = "19", tries = 500)
    void aBrokenScheduleIsAlwaysCaught(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        EarlySchedule schedule = Instances.shuffledOrders(instance, random).schedule(instance);
        BigDecimal[][] starts = starts(schedule);
        assertThat(Judge.check(Schedule.of(instance, starts[0], starts[1])).makespan())
                .isEqualTo(Judge.check(schedule).requireMakespan());
        assertCaughtIfEarlier(schedule, Machine.SECOND, schedule.criticalJobs()[0]);
        int job = random.nextInt(instance.size());
        if (instance.p1(job) > 0) {
            assertCaughtIfEarlier(schedule, Machine.FIRST, job);
        }
    }

    @Property(seed = "21", tries = 2000)
    void theRulesInTicksPassWhatTheGeneralRulesPassAndTrustNoOrder(
            @ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll Random random) {
        BigDecimal[][] starts =
                starts(Instances.shuffledOrders(instance, random).schedule(instance));
        BigDecimal[] edited = starts[random.nextInt(2)];
        edited[random.nextInt(edited.length)] =
                edited[random.nextInt(edited.length)].add(instance.time(random.nextInt(3) - 1));
        Schedule schedule = Schedule.of(instance, starts[0], starts[1]);
        TickRules.Starts ticks = (machine, job) -> instance.ticks(schedule.start(machine, job));
        boolean feasible = Judge.check(schedule).feasible();
        assertThat(TickRules.pass(instance, ticks, schedule::busyOrder)).isEqualTo(feasible);
        if (!feasible) {
            assertThat(TickRules.pass(
                            instance,
                            ticks,
                            machine -> random.ints(random.nextInt(instance.size() + 1), 0, instance.size())
                                    .toArray()))
                    .isFalse();
        }
    }

    private static void assertCaughtIfEarlier(EarlySchedule schedule, Machine machine, int job) {
        BigDecimal[][] starts = starts(schedule);
        starts[machine.number() - 1][job] =
                schedule.start(machine, job).subtract(BigDecimal.valueOf(1, Times.START_DECIMALS));
        Verdict verdict = Judge.check(Schedule.of(schedule.instance(), starts[0], starts[1]));
        assertThat(verdict.violations())
                .isNotEmpty()
                .allMatch(violation ->
                        violation.jobs().contains(schedule.instance().jobName(job)));
    }

    private static BigDecimal[][] starts(Schedule schedule) {
        return Stream.of(Machine.values())
                .map(machine -> IntStream.range(0, schedule.instance().size())
                        .mapToObj(job -> schedule.start(machine, job))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    private static List<String> pairwiseFaults(Instance instance, BigDecimal[][] starts) {
        List<String> faults = new ArrayList<>();
        List<Job> jobs = instance.jobs();
        for (int one = 0; one < jobs.size(); one++) {
            Job job = jobs.get(one);
            if (starts[0][one].add(job.p1()).add(job.delay()).compareTo(starts[1][one]) > 0) {
                faults.add("delay" + List.of(job.job()));
            }
            for (int machine = 0; machine < 2; machine++) {
                Function<Job, BigDecimal> length = machine == 0 ? Job::p1 : Job::p2;
                BigDecimal[] on = starts[machine];
                if (on[one].signum() < 0) {
                    faults.add("negative-start" + List.of(job.job()));
                }
                for (int other = one + 1; other < jobs.size(); other++) {
                    BigDecimal firstEnd =
                            on[one].add(length.apply(job)).min(on[other].add(length.apply(jobs.get(other))));
                    if (on[one].max(on[other]).compareTo(firstEnd) < 0) {
                        faults.add(
                                "overlap" + List.of(job.job(), jobs.get(other).job()));
                    }
                }
            }
        }
        return faults;
    }
}
