package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.model.Times;

/** Short ways to write a file, read it and spell the result. */
final class Samples {
    private Samples() {}

    /** Choices as on a command line: "orientation=rows columns=p1,p2". */
    static ReadOptions options(String choices) {
        Map<String, String> chosen = new HashMap<>();
        Arrays.stream(choices.split(" ", -1))
                .filter(choice -> !choice.isEmpty())
                .forEach(choice -> chosen.put(choice.split("=", 2)[0], choice.split("=", 2)[1]));
        return ReadOptions.site().with(chosen);
    }

    static Reading<List<Instance>> read(String text, String choices) {
        return InstanceReader.read(text.getBytes(UTF_8), "", options(choices));
    }

    static Reading<List<Instance>> read(byte[] bytes) {
        return InstanceReader.read(bytes, "", ReadOptions.site());
    }

    static Instance instance(String text) {
        return read(text, "").value().get(0);
    }

    /** Such as "A 4 2 9 | B 3 6 0", with " || " between instances. */
    static String jobs(Reading<List<Instance>> reading) {
        return reading.value().stream()
                .map(instance -> instance.jobs().stream()
                        .map(job -> job.job() + " " + Times.text(job.p1()) + " " + Times.text(job.p2()) + " "
                                + Times.text(job.delay()))
                        .collect(joining(" | ")))
                .collect(joining(" || "));
    }

    static String notes(Reading<?> reading) {
        return String.join("\n", reading.notes());
    }

    /** Orders as "A B / B A", start times as "A@0 B@4 / A@13 B@7". */
    static String spelled(Answer answer) {
        if (answer instanceof Answer.JobOrders orders) {
            return String.join(" ", orders.machine1()) + " / " + String.join(" ", orders.machine2());
        }
        Answer.StartTimes times = (Answer.StartTimes) answer;
        return Stream.of(times.machine1(), times.machine2())
                .map(starts -> starts.stream()
                        .map(start -> start.job() + "@" + Times.text(start.time()))
                        .collect(joining(" ")))
                .collect(joining(" / "));
    }

    /** Paths and contents in turn. */
    static byte[] zip(String... pathsAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < pathsAndContents.length; at += 2) {
                zip.putNextEntry(new ZipEntry(pathsAndContents[at]));
                zip.write(pathsAndContents[at + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A workbook of one sheet with these rows and shared strings, as XML. Joining copies huge rows once, where + would twice. */
    static byte[] rawWorkbook(String rows, String strings) {
        return zip(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='One' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Type='x/worksheet' Target='one.xml'/></Relationships>",
                "xl/sharedStrings.xml", "<sst>" + strings + "</sst>",
                "xl/one.xml", String.join("", "<worksheet><sheetData>", rows, "</sheetData></worksheet>"));
    }
}
