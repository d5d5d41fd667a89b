package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Reads files far past the limits, as instances and as schedules, and prints each outcome with its processor time. */
final class HugeFiles {
    private static final int SIZE = 32 << 20;

    record File(String name, ReadOptions options, Supplier<byte[]> bytes) {}

    static final List<File> FILES = List.of(
            text("rows", "job,p1,p2,delay\n", "门,1,2,3\n"),
            text("spaced rows", "", "1 2 3\n"),
            text("one wide row", "", "1,"),
            text("one long spaced row", "", "1 "),
            text("wide rows", "", "1 ".repeat(400) + "\n"),
            text("one long number", "p1,p2\n1,", "9"),
            text("an open quote", "p1,p2\n\"", "a\n"),
            text("line ends", "", "\n"),
            text("bare separators", "", ",,,\n"),
            text("comments", "", "# a\n"),
            text("long lists", "", "1, ".repeat(1 << 20) + "\n"),
            text("assigned lists", "p1 = [1, 2]\nstart1 = [1, 2]\np2 = [", "1,\n"),
            text("brackets", "", "["),
            text("printed brackets", "x ", "[1]\n"),
            text("JSON jobs", "[", "{\"p1\":1,\"p2\":2},"),
            text("JSON values", "{\"order1\":[", "1,"),
            text("JSON empty arrays", "[", "[],"),
            text("JSON documents", "[", "{\"jobs\":[[1,2]]},"),
            text("JSON text", "{\"name\":\"", "门"),
            new File("a code page", ReadOptions.site(), () -> {
                byte[] bytes = filled("", "x;1;2\n", SIZE);
                bytes[0] = (byte) 0xE4;
                return bytes;
            }),
            sheet("a sheet that unpacks huge", "<row/>", 7_000_000, ""),
            sheet("a sheet of rows", "<row><c><v>1</v></c></row>", 1_000_000, ""),
            sheet("far cells", "<row><c r='XFD1'><v>1</v></c></row>", 100_000, ""),
            sheet(
                    "one string used often",
                    "<row><c t='s'><v>0</v></c></row>",
                    90_000,
                    "<si><t>" + "门".repeat(30_000) + "</t></si>"),
            sheet("nested elements", "<a>", 1_000_000, ""),
            new File(
                    "command line rows",
                    ReadOptions.commandLine(),
                    () -> filled("job,p1,p2,delay\n", "J123456,10,7,123456\n", 90 << 20)),
            new File(
                    "command line JSON",
                    ReadOptions.commandLine(),
                    () -> filled("[", "{\"p1\":10,\"p2\":7},", 72 << 20)));

    private HugeFiles() {}

    private static File text(String name, String start, String repeated) {
        return new File(name, ReadOptions.site(), () -> filled(start, repeated, SIZE));
    }

    private static File sheet(String name, String row, int count, String strings) {
        return new File(name, ReadOptions.site(), () -> Samples.rawWorkbook(row.repeat(count), strings));
    }

    private static byte[] filled(String start, String repeated, int size) {
        byte[] head = start.getBytes(UTF_8);
        byte[] unit = repeated.getBytes(UTF_8);
        ByteBuffer bytes =
                ByteBuffer.allocate(size - (size - head.length) % unit.length).put(head);
        while (bytes.hasRemaining()) {
            bytes.put(unit);
        }
        return bytes.array();
    }

    public static void main(String[] arguments) {
        Instance instance = Samples.instance("p1,p2\n1,2\n3,4\n");
        for (File file : FILES) {
            byte[] bytes = file.bytes().get();
            report(file.name() + ", as an instance", () -> InstanceReader.read(bytes, "", file.options()));
            report(file.name() + ", as a schedule", () -> ScheduleReader.read(bytes, instance, file.options()));
        }
    }

    private static void report(String name, Runnable reading) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        String outcome = "read";
        try {
            reading.run();
        } catch (BadInputException refusal) {
            outcome = "refused: " + refusal.getMessage();
        } catch (OutOfMemoryError full) {
            outcome = "out of memory";
        }
        System.out.printf("%5d ms  %s %s%n", (threads.getCurrentThreadCpuTime() - start) / 1_000_000, name, outcome);
    }
}
