package lagshop.program;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The languages in which a program may be written. */
public enum Language {
    PYTHON("Python", "py", "MemoryError"),
    JAVA("Java", "java", "java.lang.OutOfMemoryError"),
    CPP("C++", "cpp", "std::bad_alloc"),
    JAVASCRIPT("JavaScript", "js", "heap out of memory|Array buffer allocation failed");

    private final String title;
    private final String extension;
    private final Pattern outOfMemory;

    Language(String title, String extension, String outOfMemory) {
        this.title = title;
        this.extension = extension;
        this.outOfMemory = Pattern.compile(outOfMemory);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Empty if the name has no program's ending. */
    public static Optional<Language> ofFile(String name) {
        return Arrays.stream(values())
                .filter(language -> name.toLowerCase(Locale.ROOT).endsWith("." + language.extension))
                .findFirst();
    }

    /** A short program that reads an instance and prints a feasible answer. */
    public Source starter() {
        String name = (this == JAVA ? "Solver." : "solver.") + extension;
        try (InputStream in = requireNonNull(Language.class.getResourceAsStream("/starters/" + name), name)) {
            return Source.of(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A runtime that is refused memory ends the program itself, and says so only in words. */
    boolean reportsNoMemory(String errors) {
        return outOfMemory.matcher(errors).find();
    }
}
