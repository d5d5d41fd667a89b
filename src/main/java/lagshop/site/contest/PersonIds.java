package lagshop.site.contest;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A person's ids, at most one of each kind, in the order of the kinds. None is empty. */
public record PersonIds(Map<IdKind, String> values) {
    public static final PersonIds NONE = new PersonIds(Map.of());
    /** The longest e-mail address. */
    public static final int MAX_LENGTH = 254;

    public PersonIds {
        Map<IdKind, String> given = new EnumMap<>(IdKind.class);
        given.putAll(values);
        given.values().removeIf(String::isEmpty);
        values = Collections.unmodifiableMap(given);
    }

    public static boolean isEmail(String text) {
        return text.matches("[^\\s@<>,;]+@[^\\s@<>,;]+");
    }

    /** Empty if there is none. */
    public String get(IdKind kind) {
        return values.getOrDefault(kind, "");
    }

    /** An empty value takes the id away. */
    public PersonIds with(IdKind kind, String value) {
        Map<IdKind, String> changed = new HashMap<>(values);
        changed.put(kind, value);
        return new PersonIds(changed);
    }

    /** These, with the newer ones added or put in their place. Another letter case changes nothing, and a correction stays. */
    public PersonIds updatedBy(PersonIds newer) {
        Map<IdKind, String> changed = new HashMap<>(values);
        newer.values.forEach((kind, value) -> {
            if (!value.equalsIgnoreCase(get(kind)) && !value.equalsIgnoreCase(get(IdKind.MISTAKEN))) {
                changed.put(kind, value);
            }
        });
        return new PersonIds(changed);
    }

    /** The ids that only this person has, as written, by their {@link IdKind#key}. */
    public Map<String, String> byKey() {
        Map<String, String> keys = new LinkedHashMap<>();
        values.forEach((kind, value) -> {
            if (kind.identifies()) {
                keys.putIfAbsent(kind.key(value), value);
            }
        });
        return keys;
    }

    /** The one that stands for the person in the grades; empty if there is none. */
    public String first() {
        return byKey().values().stream().findFirst().orElse("");
    }

    /** The e-mail, or else an identifier or a login that is one; empty if there is none. */
    public String email() {
        return Stream.of(IdKind.EMAIL, IdKind.LOGIN, IdKind.IDENTIFIER)
                .map(this::get)
                .filter(PersonIds::isEmail)
                .findFirst()
                .orElse("");
    }
}
