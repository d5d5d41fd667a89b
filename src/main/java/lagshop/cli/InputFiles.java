package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.format.Choice;
import lagshop.format.InstanceReader;
import lagshop.format.Question;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.format.ScheduleReader;
import lagshop.format.TooLargeException;
import lagshop.format.UnsureException;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Reads the files that a command names. As a mixin, it gives the command a flag for each of the reader's choices. */
class InputFiles {
    private static final int CHUNK = 1 << 16;

    private final Map<String, OptionSpec> flags = new LinkedHashMap<>();
    private final String prefix;

    InputFiles() {
        this("--");
    }

    private InputFiles(String prefix) {
        this.prefix = prefix;
    }

    /** The same flags again as --schedule-columns and so on, since a schedule's file need not look like its instance's. */
    static final class OfSchedules extends InputFiles {
        OfSchedules() {
            super("--schedule-");
        }

        ScheduleReader.Explained schedule(String file, Instance instance, Terminal terminal) {
            return super.read(file, terminal, (bytes, options) -> ScheduleReader.explain(bytes, instance, options));
        }
    }

    @Spec
    void addFlags(CommandSpec spec) {
        for (Choice choice : ReadOptions.CHOICES) {
            OptionSpec flag = OptionSpec.builder(prefix + choice.name())
                    .type(String.class)
                    .paramLabel(choice.values())
                    .description(choice.help().replace("%", "%%"))
                    .hidden(this instanceof OfSchedules)
                    .order(100 + flags.size())
                    .build();
            flags.put(choice.name(), flag);
            spec.addOption(flag);
        }
    }

    /** The file's instances. Those without a name get the file's, and a number if there are several. */
    List<Instance> instances(String file, Terminal terminal) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        List<Instance> found = read(file, terminal, (bytes, options) -> InstanceReader.read(bytes, name, options));
        String stem = file.equals(Terminal.STANDARD) ? "stdin" : name.replaceFirst("(?<=.)\\.[^.]*$", "");
        return IntStream.range(0, found.size())
                .mapToObj(index -> found.get(index).name().isEmpty()
                        ? found.get(index).named(found.size() == 1 ? stem : stem + "-" + (index + 1))
                        : found.get(index))
                .toList();
    }

    private <T> T read(String file, Terminal terminal, BiFunction<byte[], ReadOptions, Reading<T>> reader) {
        Map<String, String> chosen = new LinkedHashMap<>();
        flags.forEach((name, flag) -> chosen.put(name, requireNonNullElse(flag.getValue(), "")));
        ReadOptions options = ReadOptions.commandLine().with(chosen);
        byte[] bytes = bytes(file, terminal);
        try {
            Reading<T> reading = reader.apply(bytes, options);
            reading.notes().forEach(note -> terminal.note(label(file) + ": " + note));
            return reading.value();
        } catch (UnsureException unsure) {
            String guesses = unsure.question().guesses().entrySet().stream()
                    .map(guess -> prefix + guess.getKey() + "=" + quotedForShell(guess.getValue()))
                    .collect(Collectors.joining(" "));
            throw new BadInputException(
                    label(file) + ": " + unsure.getMessage()
                            + (guesses.isEmpty()
                                    ? " Here, write " + blanks(unsure.question())
                                    : ". To take that guess, add " + guesses),
                    unsure);
        } catch (BadInputException fault) {
            throw about(file, fault);
        }
    }

    private String blanks(Question question) {
        return question.asks().stream()
                .map(ask -> prefix + ask.choice() + "=VALUE")
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static String quotedForShell(String value) {
        return value.matches("[\\w,.-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }

    /** The whole file, or all of standard input. */
    static byte[] bytes(String file, Terminal terminal) {
        int limit = ReadOptions.commandLine().maxBytes();
        try {
            if (file.equals(Terminal.STANDARD)) {
                return upTo(limit, terminal.in(), file);
            }
            Path path = Path.of(file);
            if (Files.isRegularFile(path)) {
                requireWithin(limit, Files.size(path), file);
                if (Files.isReadable(path)) {
                    // Unlike the channels of Files, this stream is loaded already.
                    try (InputStream plain = new FileInputStream(path.toFile())) {
                        return plain.readAllBytes();
                    }
                }
            }
            try (InputStream pipe = Files.newInputStream(path)) {
                return upTo(limit, pipe, file);
            }
        } catch (IOException | InvalidPathException failure) {
            throw new BadInputException("Cannot read " + label(file) + ": " + Exit.reason(failure), failure);
        }
    }

    /** A stream tells its size only at its end, so it is counted on even once the heap is full. */
    private static byte[] upTo(int limit, InputStream in, String file) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        byte[] buffer = new byte[CHUNK];
        OutOfMemoryError full = null;
        long size = 0;
        for (int length = in.readNBytes(buffer, 0, CHUNK); length > 0; length = in.readNBytes(buffer, 0, CHUNK)) {
            size += length;
            requireWithin(limit, size, file);
            try {
                if (full == null) {
                    chunks.add(Arrays.copyOf(buffer, length));
                }
            } catch (OutOfMemoryError error) {
                chunks.clear();
                full = error;
            }
        }
        if (full != null) {
            throw full;
        }
        ByteBuffer whole = ByteBuffer.allocate((int) size);
        chunks.forEach(whole::put);
        return whole.array();
    }

    private static void requireWithin(int limit, long size, String file) {
        if (size > limit) {
            throw about(file, new TooLargeException("The file", limit));
        }
    }

    static void requireStandardInputOnce(List<String> files) {
        if (Collections.frequency(files, Terminal.STANDARD) > 1) {
            throw new BadInputException("Standard input (-) can be read only once. Name a file for the rest.");
        }
    }

    /** The same refusal, with the file that it is about. */
    static BadInputException about(String file, BadInputException fault) {
        return new BadInputException(label(file) + ": " + fault.getMessage(), fault);
    }

    private static String label(String file) {
        return file.equals(Terminal.STANDARD) ? "standard input" : file;
    }
}
