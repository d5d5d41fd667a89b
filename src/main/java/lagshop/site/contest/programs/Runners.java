package lagshop.site.contest.programs;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import lagshop.model.BadInputException;
import lagshop.program.Language;
import org.jdbi.v3.core.Handle;

/**
 * What the site's runners can do.
 *
 * @param languages with their versions. A runner that is away for a while still counts, so that programs can wait for it
 */
public record Runners(boolean online, Map<Language, String> languages) {
    public static Runners read(Handle handle) {
        List<RunnerStore.Offered> offered = RunnerStore.offered(handle);
        Map<Language, String> languages = new EnumMap<>(Language.class);
        offered.forEach(offer -> languages.putIfAbsent(offer.language(), offer.title()));
        return new Runners(offered.stream().anyMatch(RunnerStore.Offered::isOnline), languages);
    }

    /** Before the first runner has come, any language may wait for it. */
    public List<Language> accepted() {
        return List.copyOf(languages.isEmpty() ? EnumSet.allOf(Language.class) : languages.keySet());
    }

    public String title(Language language) {
        return languages.getOrDefault(language, language.title());
    }

    public void require(Language language) {
        if (!accepted().contains(language)) {
            throw new BadInputException("No runner of this site has " + language.title() + ". They have "
                    + String.join(", ", languages.values()) + ".");
        }
    }
}
