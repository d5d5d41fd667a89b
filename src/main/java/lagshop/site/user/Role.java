package lagshop.site.user;

import java.util.Arrays;
import java.util.Locale;
import lagshop.model.BadInputException;

/** What an account may do. Each role includes those before it. */
public enum Role {
    STUDENT,
    TEACHER,
    ADMIN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    public static Role named(String id) {
        return Arrays.stream(values())
                .filter(role -> role.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("There is no role \"" + id + "\". Choose student, teacher or admin."));
    }
}
