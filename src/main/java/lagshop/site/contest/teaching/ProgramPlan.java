package lagshop.site.contest.teaching;

import java.math.BigDecimal;
import java.util.List;
import lagshop.format.ReadOptions;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.programs.ProgramRules;
import lagshop.site.contest.programs.ProgramRulesStore;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.scale.Scale;
import lagshop.site.http.JsonBody;
import lagshop.site.text.Texts;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The limits and tests with which a new contest takes programs. */
record ProgramPlan(ProgramRules rules, List<HiddenTests.Prepared> groups) {
    /** From the API's {@code programs}. Everything is checked before the first test is drawn. */
    static ProgramPlan fromJson(JsonBody body, Scale scale) {
        record Wanted(Recipe recipe, int count, BigDecimal weight) {}
        ProgramRules rules = ProgramRules.of(
                body.has("seconds")
                        ? body.number("seconds")
                        : ProgramRules.DEFAULT.limits().seconds(),
                body.has("perDay") ? body.number("perDay") : Integer.toString(ProgramRules.MAX_PER_DAY));
        List<Wanted> wanted = body.objects("tests").stream()
                .map(test -> new Wanted(
                        Recipe.of(
                                Family.named(test.text("family")),
                                (int) Texts.number(
                                        "The number of jobs",
                                        test.number("jobs"),
                                        1,
                                        ReadOptions.site().maxJobs()),
                                1),
                        test.has("count")
                                ? (int) Texts.number(
                                        "The number of tests", test.number("count"), 1, HiddenTests.MAX_TESTS)
                                : 1,
                        test.has("weight")
                                ? Texts.decimal("The weight", test.number("weight"), 0, 9999)
                                : BigDecimal.ONE))
                .toList();
        if (wanted.isEmpty()) {
            throw new BadInputException(
                    "\"tests\" is empty; expected entries such as {\"family\": \"general-long\", \"jobs\": 50, \"count\": 3}.");
        }
        Exercises.requireRoomFor(wanted.size());
        HiddenTests.requireRoomFor(
                wanted.stream().mapToLong(Wanted::count).sum(),
                wanted.stream()
                        .mapToLong(one -> (long) one.count() * one.recipe().jobs())
                        .sum());
        return new ProgramPlan(
                rules,
                wanted.stream()
                        .map(one -> HiddenTests.draw(one.recipe(), one.count(), one.weight(), scale))
                        .toList());
    }

    /** Null if the original takes schedules. */
    static @Nullable ProgramPlan copyOf(Contest original, HiddenTests tests) {
        Programs programs = original.programs();
        return programs == null
                ? null
                : new ProgramPlan(
                        programs.rules(),
                        programs.groups().stream()
                                .map(group ->
                                        tests.again(group, original.settings().scale()))
                                .toList());
    }

    void store(Handle handle, String contestId, HiddenTests tests) {
        ProgramRulesStore.put(handle, contestId, rules);
        groups.forEach(group -> tests.add(handle, contestId, group));
    }
}
