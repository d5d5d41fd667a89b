package lagshop.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lagshop.format.Archive;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceReader;
import lagshop.format.InstanceWriter;
import lagshop.format.Question;
import lagshop.format.ReadOptions;
import lagshop.format.ScheduleReader;
import lagshop.format.Tables;
import lagshop.format.UnsureException;
import lagshop.judge.Judge;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** What must hold for any bytes at all. Jazzer calls the two public methods; see {@link Fuzz}. */
public final class FuzzTargets {
    private static final int MOST_QUESTIONS = 6;
    private static final int LONGEST_MESSAGE = 2000;
    private static final List<Map<String, String>> CHOICES = List.of(
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of("orientation", "columns"),
            Map.of("orientation", "rows"),
            Map.of("header", "yes"),
            Map.of("header", "no"),
            Map.of("separator", "space", "machines", "1,3"),
            Map.of("separator", "bar"),
            Map.of("columns", "job,p1,p2"),
            Map.of("columns", "order1,skip,start"));
    private static final List<Instance> INSTANCES = Stream.of(
                    "job,p1,p2,delay\nDoor,5,2,8\nLid,3,6,0\nCase,4,4,3\nFrame,2,3,11", "p1,p2\n1,2.5\n0,3")
            .map(text -> InstanceReader.read(text.getBytes(UTF_8), "", ReadOptions.site())
                    .value()
                    .get(0))
            .toList();

    private static Consumer<byte[]> target = FuzzTargets::instances;

    private FuzzTargets() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = switch (arguments[0]) {
            case "instances" -> FuzzTargets::instances;
            case "schedules" -> FuzzTargets::schedules;
            case "tables" -> FuzzTargets::tables;
            case "proofs" -> FuzzedProofs::check;
            case "workbooks" ->
                rows -> {
                    instances(workbook(rows));
                    schedules(workbook(rows));
                };
            default -> throw new IllegalArgumentException("Expected instances, schedules, tables, workbooks or proofs");
        };
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        target.accept(bytes);
    }

    private static void instances(byte[] bytes) {
        answering(bytes, options -> InstanceReader.read(bytes, "", options).value())
                .ifPresent(instances -> {
                    Instance instance = instances.get(0).named("");
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    try {
                        InstanceWriter.write(
                                instance, bytes.length % 2 == 0 ? ExportFormat.CSV : ExportFormat.JSON, out);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    if (!InstanceReader.read(out.toByteArray(), "", ReadOptions.site())
                            .value()
                            .equals(List.of(instance))) {
                        throw new AssertionError("Does not read back: " + instance);
                    }
                });
    }

    private static void schedules(byte[] bytes) {
        Instance instance = INSTANCES.get(bytes.length % 3 / 2);
        answering(
                        bytes,
                        options -> ScheduleReader.read(bytes, instance, options).value())
                .ifPresent(answer -> Judge.check(instance, answer));
    }

    private static void tables(byte[] bytes) {
        answering(bytes, options -> Archive.isArchive(bytes) ? Archive.entries(bytes) : Tables.rows(bytes));
    }

    /** Takes each question's guess, or one of its answers if it has none. Empty after a refusal. */
    private static <T> Optional<T> answering(byte[] bytes, Function<ReadOptions, T> reader) {
        ReadOptions options = ReadOptions.site().with(CHOICES.get(bytes.length % CHOICES.size()));
        for (int round = 0; round < MOST_QUESTIONS; round++) {
            try {
                return Optional.of(reader.apply(options));
            } catch (UnsureException unsure) {
                Map<String, String> answers = new HashMap<>(unsure.question().guesses());
                if (answers.isEmpty()) {
                    if (unsure.question().asks().size() > 1) {
                        return Optional.empty();
                    }
                    Question.Ask ask = unsure.question().asks().get(0);
                    answers.put(
                            ask.choice(),
                            ask.options()
                                    .get(bytes.length % ask.options().size())
                                    .value());
                }
                options = options.with(answers);
            } catch (BadInputException refusal) {
                if (refusal.getMessage().length() > LONGEST_MESSAGE) {
                    throw new AssertionError("The refusal is too long to read", refusal);
                }
                return Optional.empty();
            }
        }
        throw new AssertionError("Still asking after " + options.chosen());
    }

    /** Random bytes never pass a ZIP's checksums, so they go inside one, as a sheet's rows. */
    private static byte[] workbook(byte[] rows) {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/_rels/workbook.xml.rels", "<R><Relationship Id='1' Type='/worksheet' Target='1.xml'/></R>",
                "xl/workbook.xml", "<w><sheet name='Jobs' id='1'/></w>",
                "xl/styles.xml", "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs>",
                "xl/sharedStrings.xml", "<sst><si><t>job</t></si><si><t>Door</t></si></sst>",
                "xl/1.xml", "<sheetData>" + new String(rows, UTF_8) + "</sheetData>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String path : new TreeSet<>(parts.keySet())) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(parts.get(path).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
