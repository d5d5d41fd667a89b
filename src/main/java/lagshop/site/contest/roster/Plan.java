package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.model.Digests;
import org.jspecify.annotations.Nullable;

/**
 * All that importing a class list would do. Making one changes nothing.
 *
 * @param absent the students whom the list does not have; they stay unless the teacher says otherwise
 */
public record Plan(List<Step> steps, List<Skipped> skipped, List<KnownPerson> absent) {

    /** {@code unread} are the rows that gave no person. */
    static Plan of(List<ListedPerson> people, List<Skipped> unread, List<KnownPerson> known) {
        Matching matching = new Matching(people, known);
        List<KnownPerson> absent = matching.absent();
        Map<String, KnownPerson> namesakes = new HashMap<>();
        absent.forEach(person -> namesakes.putIfAbsent(Names.key(person.name()), person));
        namesakes.remove("");
        List<Step> steps = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>(unread);
        for (int row = 0; row < people.size(); row++) {
            ListedPerson listed = people.get(row);
            Optional<String> objection = matching.objectionTo(row);
            KnownPerson person = matching.personOf(row).orElse(null);
            if (objection.isPresent()) {
                skipped.add(listed.skipped(objection.get()));
            } else {
                steps.add(new Step(
                        row, listed, person, person == null ? namesakes.remove(Names.key(listed.name())) : null));
            }
        }
        return new Plan(steps, skipped, absent);
    }

    /** The plan once the teacher has said that the people in these rows are their namesakes. */
    Plan withNamesakesIn(Set<String> rows) {
        List<Step> decided = steps.stream()
                .map(step -> step.namesake() != null && rows.contains(Integer.toString(step.row()))
                        ? new Step(step.row(), step.listed(), step.namesake(), null)
                        : step)
                .toList();
        Set<Long> listed = decided.stream()
                .flatMap(step -> Stream.ofNullable(step.known()))
                .map(KnownPerson::accountId)
                .collect(Collectors.toSet());
        return new Plan(
                decided,
                skipped,
                absent.stream()
                        .filter(person -> !listed.contains(person.accountId()))
                        .toList());
    }

    private List<Step> that(Step.Action... actions) {
        List<Step.Action> wanted = List.of(actions);
        return steps.stream().filter(step -> wanted.contains(step.action())).toList();
    }

    public List<Step> added() {
        return that(Step.Action.ADD, Step.Action.ENROL, Step.Action.READMIT);
    }

    public List<Step> updated() {
        return that(Step.Action.UPDATE);
    }

    public List<Step> unchanged() {
        return that(Step.Action.LEAVE);
    }

    String summary() {
        return added().size() + " added, " + updated().size() + " updated, "
                + unchanged().size() + " unchanged, " + skipped.size() + " skipped";
    }

    /** Differs whenever the plan would do something else, or to somebody else. */
    public String fingerprint() {
        Stream<String> done = steps.stream()
                .map(step -> String.join(
                        "\t",
                        step.row() + " " + step.action() + " " + step.rosterName(),
                        step.ids().values().toString(),
                        described(step.known()),
                        described(step.namesake())));
        return Digests.hex(
                Stream.concat(done, absent.stream().map(Plan::described)).collect(joining("\n")));
    }

    private static String described(@Nullable KnownPerson person) {
        return person == null
                ? ""
                : person.accountId() + " " + person.name() + " " + person.ids().values();
    }
}
