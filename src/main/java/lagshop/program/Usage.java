package lagshop.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a process and its descendants have used.
 *
 * @param busy whether any thread is running, or waiting for a core. A wait for a disk looks like one in vfork, so it is sleep
 */
public record Usage(long cpuMillis, long memoryKilobytes, boolean busy) {
    private static final boolean HAS_PROC = Files.exists(Path.of("/proc/thread-self/children"));
    private static final int MILLIS_PER_TICK = 10;
    private static final Pattern MEMORY = Pattern.compile("\n(?:RssAnon|RssShmem|VmSwap|VmPTE):\\s*(\\d+)");

    static Usage of(ProcessHandle root) {
        if (HAS_PROC) {
            return ofTree(Long.toString(root.pid()));
        }
        long cpu = Stream.concat(Stream.of(root), root.descendants())
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(Duration::toMillis)
                .sum();
        return new Usage(cpu, 0, false);
    }

    /** A parent is read before its children, so a child that is reaped meanwhile is never counted twice. */
    private static Usage ofTree(String pid) {
        Path process = Path.of("/proc", pid);
        long cpu = cpuMillis(read(process.resolve("stat")));
        long memory = 0;
        boolean busy = false;
        Set<String> children = new HashSet<>();
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(process.resolve("task"))) {
            for (Path thread : threads) {
                // The first thread may have ended, and then shows no memory.
                if (memory == 0) {
                    memory = MEMORY.matcher(read(thread.resolve("status")))
                            .results()
                            .mapToLong(found -> Long.parseLong(found.group(1)))
                            .sum();
                }
                busy = busy || fields(read(thread.resolve("stat")))[0].equals("R");
                children.addAll(List.of(read(thread.resolve("children")).strip().split(" ")));
            }
        } catch (IOException | DirectoryIteratorException ended) {
            // Its time has passed to its parent, where the next look finds it.
        }
        children.remove("");
        long others = 0;
        for (String child : children) {
            Usage usage = ofTree(child);
            cpu += usage.cpuMillis;
            others += usage.memoryKilobytes;
            busy |= usage.busy;
        }
        return new Usage(cpu, memory + others, busy);
    }

    /** From a line of /proc/PID/stat: the time of all the process's threads, and of the children that it has reaped. */
    public static long cpuMillis(String stat) {
        return MILLIS_PER_TICK
                * Arrays.stream(fields(stat))
                        .skip(11)
                        .limit(4)
                        .mapToLong(Long::parseLong)
                        .sum();
    }

    /** The fields after the name, which the program chooses and which may hold brackets. */
    private static String[] fields(String stat) {
        return stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ");
    }

    private static String read(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }
}
