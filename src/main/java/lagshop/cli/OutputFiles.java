package lagshop.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import lagshop.model.BadInputException;

/** Writes the files that a command is asked for. */
final class OutputFiles {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    static void write(String file, Terminal terminal, Content content) throws IOException {
        if (file.equals(Terminal.STANDARD)) {
            content.writeTo(terminal.out());
            return;
        }
        try (OutputStream out = Files.newOutputStream(Path.of(file))) {
            content.writeTo(out);
        } catch (IOException | InvalidPathException failure) {
            throw new BadInputException("Cannot write " + file + ": " + Exit.reason(failure), failure);
        }
        terminal.note("Wrote " + file);
    }

    /** chart.svg becomes chart-2.svg. */
    static String numbered(String file, int number) {
        return file.equals(Terminal.STANDARD) ? file : file.replaceFirst("(\\.\\w+)?$", "-" + number + "$1");
    }

    /** Refuses to write over any of the other files, under whatever name. */
    static void requireApart(String file, List<String> others) {
        for (String other : others) {
            if (!file.equals(Terminal.STANDARD) && (file.equals(other) || isSame(file, other))) {
                throw new BadInputException("Writing " + file + " would overwrite " + other
                        + ", which this command also uses. Choose another name.");
            }
        }
    }

    private static boolean isSame(String one, String other) {
        try {
            return Files.isSameFile(Path.of(one), Path.of(other));
        } catch (IOException | InvalidPathException notThere) {
            return false;
        }
    }
}
