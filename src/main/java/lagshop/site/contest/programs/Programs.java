package lagshop.site.contest.programs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.program.Outcome;
import lagshop.site.error.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * All that a program contest has besides a contest's own, at one moment. Lists have the oldest first.
 *
 * @param runsByProgram by program id
 * @param results of finished runs, by run id and then instance id
 * @param mark the newest change in it
 */
public record Programs(
        ProgramRules rules,
        List<TestGroup> groups,
        Map<Long, List<Program>> byAccount,
        Map<String, List<Run>> runsByProgram,
        Map<String, Map<String, TestResult>> results,
        long mark,
        MeanScoreCache means) {

    /** Null for a contest of schedules. Given an earlier reading of the same revision, it reads only what has changed. */
    public static @Nullable Programs read(Handle handle, String contestId, @Nullable Programs earlier) {
        ProgramRules rules = ProgramRulesStore.find(handle, contestId).orElse(null);
        if (rules == null) {
            return null;
        }
        Map<Long, List<Program>> byAccount = new HashMap<>(earlier == null ? Map.of() : earlier.byAccount());
        Map<String, List<Run>> runsByProgram = new HashMap<>(earlier == null ? Map.of() : earlier.runsByProgram());
        Map<String, Map<String, TestResult>> results = new HashMap<>(earlier == null ? Map.of() : earlier.results());
        long mark = earlier == null ? 0 : earlier.mark();
        for (Map.Entry<Long, Long> changed :
                ProgramStore.changedSince(handle, contestId, mark).entrySet()) {
            mark = Math.max(mark, changed.getValue());
            // The programs first, so that each has its run.
            byAccount.put(changed.getKey(), ProgramStore.of(handle, contestId, changed.getKey()));
            List<Run> runs = RunStore.of(handle, contestId, changed.getKey());
            runsByProgram.putAll(runs.stream().collect(Collectors.groupingBy(Run::programId)));
            runs.stream()
                    .filter(Run::finished)
                    .forEach(run -> results.computeIfAbsent(run.id(), id -> ResultStore.of(handle, id)));
        }
        return new Programs(
                rules,
                TestGroupStore.of(handle, contestId),
                byAccount,
                runsByProgram,
                results,
                mark,
                earlier == null ? new MeanScoreCache() : earlier.means());
    }

    public List<Program> of(long accountId) {
        return byAccount.getOrDefault(accountId, List.of());
    }

    public Stream<Program> all() {
        return byAccount.values().stream().flatMap(List::stream);
    }

    public List<Run> runs(Program program) {
        return runsByProgram.getOrDefault(program.id(), List.of());
    }

    /** The newest of a program's runs that pass a test. */
    public Optional<Run> newest(Program program, Run.Purpose purpose, Predicate<Run> test) {
        return runs(program).stream()
                .filter(run -> run.purpose() == purpose && test.test(run))
                .reduce((older, newer) -> newer);
    }

    public boolean isWaiting(Program program) {
        return runs(program).stream().anyMatch(run -> !run.finished());
    }

    /** Empty until the run has finished, and for a test that was added later. */
    public Optional<TestResult> result(Run run, String instanceId) {
        Map<String, TestResult> ofRun = results.getOrDefault(run.id(), Map.of());
        return Optional.ofNullable(ofRun.get(ResultStore.COMPILER))
                .filter(compiler -> compiler.outcome() == Outcome.COMPILE)
                .or(() -> Optional.ofNullable(ofRun.get(instanceId)));
    }

    public List<String> tests(Run.Purpose purpose) {
        return groups.stream()
                .flatMap(group -> group.tests(purpose).stream())
                .distinct()
                .toList();
    }

    public TestGroup group(String label) {
        return groups.stream()
                .filter(group -> group.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("group of tests"));
    }
}
