package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.site.account.AccountNames;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.PersonIds;

/** Decides which known person each row of a class list is. Ids decide, and names only where one side has no id. */
final class Matching {
    private record Pair(int row, KnownPerson person, int likeness) {}

    private final List<ListedPerson> rows;
    private final List<KnownPerson> known;
    private final Set<String> listedNames;
    private final Map<Integer, KnownPerson> matches = new HashMap<>();
    private final Set<Long> matched = new HashSet<>();
    private final Map<Integer, String> objections = new HashMap<>();

    Matching(List<ListedPerson> rows, List<KnownPerson> known) {
        this.rows = rows;
        this.known = known;
        listedNames = rows.stream().map(row -> Names.key(row.name())).collect(Collectors.toSet());
        refuseRepeats();
        matchByIds(known.stream().filter(KnownPerson::isHere).toList());
        matchByNames();
        matchByIds(known.stream().filter(person -> !person.isHere()).toList());
        refuseDeleted();
        // A refused row leaves its person with their old ids, which another row may have counted on.
        int before;
        do {
            before = objections.size();
            refuseTakenIds();
        } while (objections.size() > before);
    }

    Optional<KnownPerson> personOf(int row) {
        return Optional.ofNullable(matches.get(row));
    }

    /** Why the row cannot be imported. */
    Optional<String> objectionTo(int row) {
        return Optional.ofNullable(objections.get(row));
    }

    /** Those who take part, and whom no row means or may mean. */
    List<KnownPerson> absent() {
        return known.stream()
                .filter(person -> person.takesPart() && !matched.contains(person.accountId()))
                .toList();
    }

    private IntStream open() {
        return IntStream.range(0, rows.size()).filter(row -> !matches.containsKey(row) && !objections.containsKey(row));
    }

    private void match(int row, KnownPerson person) {
        if (!matches.containsKey(row) && matched.add(person.accountId())) {
            matches.put(row, person);
        }
    }

    private void refuseRepeats() {
        Map<String, ListedPerson> seen = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            ListedPerson person = rows.get(row);
            Map<String, String> ids = person.ids().byKey();
            Optional<String> repeated =
                    ids.keySet().stream().filter(seen::containsKey).findFirst();
            if (repeated.isPresent()) {
                objections.put(
                        row,
                        "It repeats " + ids.get(repeated.get()) + ", which the row of "
                                + requireNonNull(seen.get(repeated.get())).shownName() + " has.");
            } else {
                ids.keySet().forEach(key -> seen.put(key, person));
            }
        }
    }

    /** The likeliest pairs first, so that an identifier that went to the wrong person can move to the right one. */
    private void matchByIds(List<KnownPerson> candidates) {
        Map<String, List<KnownPerson>> byKey = new HashMap<>();
        for (KnownPerson person : candidates) {
            Stream.concat(person.ids().byKey().keySet().stream(), Stream.of(mistakenKey(person)))
                    .forEach(key ->
                            byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(person));
        }
        open().boxed()
                .flatMap(row -> rows.get(row).ids().byKey().keySet().stream()
                        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                        .filter(person -> canBe(rows.get(row), person))
                        .map(person -> new Pair(row, person, likeness(rows.get(row), person))))
                .sorted(Comparator.comparingInt(Pair::likeness).reversed())
                .toList()
                .forEach(pair -> match(pair.row(), pair.person()));
    }

    private static String mistakenKey(KnownPerson person) {
        return IdKind.MISTAKEN.key(person.ids().get(IdKind.MISTAKEN));
    }

    private static List<String> commonIds(ListedPerson row, KnownPerson person) {
        Map<String, String> common = row.ids().byKey();
        common.keySet().retainAll(person.ids().byKey().keySet());
        return List.copyOf(common.values());
    }

    /** Whether the row would replace one of the person's ids. */
    static boolean contradicts(ListedPerson row, KnownPerson person) {
        return !person.ids()
                .updatedBy(row.ids())
                .byKey()
                .keySet()
                .containsAll(person.ids().byKey().keySet());
    }

    /** Nobody types that id, so it is never a slip. */
    private static boolean isSameInLms(ListedPerson row, KnownPerson person) {
        return !row.ids().get(IdKind.LMS).isEmpty()
                && row.ids().get(IdKind.LMS).equals(person.ids().get(IdKind.LMS));
    }

    private static int likeness(ListedPerson row, KnownPerson person) {
        return (isSameInLms(row, person) ? 100 : 0)
                + 2 * commonIds(row, person).size()
                + (Names.key(row.name()).equals(Names.key(person.name())) ? 1 : 0);
    }

    /** Under a wholly other name, a single id in common is more often a slip or a row number than a person. */
    private boolean canBe(ListedPerson row, KnownPerson person) {
        List<String> common = commonIds(row, person);
        if (common.isEmpty()) {
            return Names.key(row.name()).equals(Names.key(person.name()));
        }
        if (common.size() > 1
                || isSameInLms(row, person)
                || person.listed().account() == Enrolment.AccountState.DELETED) {
            return true;
        }
        String id = common.get(0);
        boolean alike = Names.shareAWord(row.name(), person.name());
        boolean renamed = !row.name().isEmpty() && !Names.key(row.name()).equals(Names.key(person.name()));
        if (PersonIds.isEmail(id)) {
            return alike || !contradicts(row, person);
        }
        if (renamed && !person.name().isEmpty() && listedNames.contains(Names.key(person.name()))) {
            return false;
        }
        if (!person.isHere() && id.matches("[0-9]{1,3}")) {
            return alike && !(renamed && contradicts(row, person));
        }
        return alike || !contradicts(row, person);
    }

    private void matchByNames() {
        Map<String, List<KnownPerson>> byName = known.stream()
                .filter(person ->
                        person.isHere() && person.listed().isListed() && !matched.contains(person.accountId()))
                .sorted(Comparator.comparing((KnownPerson person) -> !person.takesPart())
                        .thenComparingLong(KnownPerson::accountId))
                .collect(Collectors.groupingBy(person -> Names.key(person.name())));
        open().boxed()
                .filter(row -> !rows.get(row).name().isEmpty())
                .collect(Collectors.groupingBy(row -> Names.key(rows.get(row).name())))
                .forEach((name, namesakes) -> matchNamesakes(namesakes, byName.getOrDefault(name, List.of())));
    }

    /** In the order of the list, unless that could put an id on the work of the wrong one. */
    private void matchNamesakes(List<Integer> namesakes, List<KnownPerson> people) {
        boolean bringsIds =
                namesakes.stream().anyMatch(row -> !rows.get(row).ids().first().isEmpty());
        List<KnownPerson> candidates = people.stream()
                .filter(person -> !bringsIds || person.ids().first().isEmpty())
                .toList();
        if (bringsIds
                && namesakes.size() + candidates.size() > 2
                && candidates.stream().anyMatch(person -> !person.listed().awaitsLink())) {
            namesakes.forEach(
                    row -> objections.put(
                            row,
                            "Several students are called so, and one who has signed in has no id yet. Give them their ids on the roster first."));
            candidates.forEach(person -> matched.add(person.accountId()));
            return;
        }
        // "Yang Li" may be "Li Yang", but not if the list has a "Yang Li".
        for (int row : namesakes) {
            String written = AccountNames.key(rows.get(row).name());
            candidates.stream()
                    .filter(person -> AccountNames.key(person.name()).equals(written))
                    .forEach(person -> match(row, person));
        }
        namesakes.forEach(row -> candidates.forEach(person -> match(row, person)));
    }

    private void refuseDeleted() {
        matches.forEach((row, person) -> {
            if (person.listed().account() == Enrolment.AccountState.DELETED) {
                objections.put(
                        row,
                        "This student has deleted their account. Their grade stays; if they join again, merge the two rows.");
            }
        });
    }

    /** No row may give an id to one student while another keeps it. */
    private void refuseTakenIds() {
        Map<Long, PersonIds> after = new HashMap<>();
        matches.forEach((row, person) -> {
            if (!objections.containsKey(row)) {
                after.put(
                        person.accountId(), person.ids().updatedBy(rows.get(row).ids()));
            }
        });
        Map<String, KnownPerson> keepers = new HashMap<>();
        for (KnownPerson person : known) {
            if (person.here() != null) {
                Set<String> kept = person.here().member().ids().byKey().keySet();
                kept.retainAll(after.getOrDefault(person.accountId(), person.ids())
                        .byKey()
                        .keySet());
                kept.forEach(key -> keepers.put(key, person));
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            if (!objections.containsKey(row)) {
                refuseIfTaken(row, keepers);
            }
        }
    }

    private void refuseIfTaken(int row, Map<String, KnownPerson> keepers) {
        Optional<KnownPerson> own = personOf(row);
        Map<String, String> gained = own.map(KnownPerson::ids)
                .orElse(PersonIds.NONE)
                .updatedBy(rows.get(row).ids())
                .byKey();
        own.map(KnownPerson::here)
                .ifPresent(here ->
                        gained.keySet().removeAll(here.member().ids().byKey().keySet()));
        gained.forEach((key, id) -> {
            KnownPerson keeper = keepers.get(key);
            if (keeper != null) {
                objections.putIfAbsent(
                        row,
                        id + " belongs to " + keeper.listed().member().name()
                                + ", who seems to be somebody else. Correct or merge that student on the roster.");
                matched.add(keeper.accountId());
            }
        });
    }
}
