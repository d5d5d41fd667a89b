package lagshop.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedSet;

/** One part of what other programs rely on. Its description has a line for each fact, so additions only add lines. */
public enum Surface {
    LIBRARY,
    COMMANDS,
    API,
    PAGES;

    public static final Path RELEASES = Path.of("src", "test", "resources", "releases");

    /** The public types that are meant for the next release, a binary name on each line. */
    public static final Path NEW_TYPES = Path.of("src", "test", "resources", "new-public-types.txt");

    /** Where a release's folder keeps this description. */
    public Path fileIn(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    /** Describes the build that is on the class path. */
    public SortedSet<String> describe() throws IOException {
        return switch (this) {
            case LIBRARY -> LibrarySurface.describe(LibrarySurface.publicTypes());
            case COMMANDS -> CommandSurface.describe();
            case API -> HttpSurface.api();
            case PAGES -> HttpSurface.pages();
        };
    }
}
