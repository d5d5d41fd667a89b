package lagshop.program.sandbox;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part of the machine that a program sees, all of it read-only: the system's programs, and the JDK. */
final class SystemView {
    private SystemView() {}

    /** Bubblewrap's arguments. */
    static List<String> arguments(List<Path> secrets, String systemPath) throws IOException {
        List<String> arguments = new ArrayList<>();
        List<Path> shown = new ArrayList<>(matching("/", "{usr,bin,lib,lib64}"));
        shown.addAll(matching("/etc", "{alternatives,ld.so.cache,java*,crypto-policies}"));
        Path jdk = Path.of(System.getProperty("java.home")).toRealPath();
        boolean hasJdk = Files.exists(jdk.resolve("bin/javac")) && isOpenToAll(jdk);
        if (hasJdk && !jdk.startsWith("/usr")) {
            shown.add(jdk);
        }
        for (Path path : shown) {
            arguments.addAll(
                    Files.isSymbolicLink(path)
                            ? List.of("--symlink", Files.readSymbolicLink(path).toString(), path.toString())
                            : List.of("--ro-bind", path.toString(), path.toString()));
        }
        for (Path secret : secrets) {
            if (shown.stream().anyMatch(secret::startsWith) && isOpenToAll(requireNonNull(secret.getParent()))) {
                arguments.addAll(
                        Files.isDirectory(secret)
                                ? List.of("--tmpfs", secret.toString(), "--remount-ro", secret.toString())
                                : List.of("--ro-bind", "/dev/null", secret.toString()));
            }
        }
        // There is no /dev/zero, whose shared pages could be kept out of the count.
        for (String device : List.of("/dev/null", "/dev/random", "/dev/urandom")) {
            arguments.addAll(List.of("--dev-bind", device, device));
        }
        Map.of("stdin", "/input", "stdout", "/proc/self/fd/1", "stderr", "/proc/self/fd/2", "shm", "/tmp")
                .forEach((name, target) -> arguments.addAll(List.of("--symlink", target, "/dev/" + name)));
        arguments.addAll(List.of("--setenv", "PATH", (hasJdk ? jdk.resolve("bin") + ":" : "") + systemPath));
        return arguments;
    }

    private static List<Path> matching(String folder, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(Path.of(folder), glob)) {
            paths.forEach(found::add);
        }
        return found;
    }

    /** Whether the sandbox's user can enter the folder: the operator's own user, or for root nobody. */
    private static boolean isOpenToAll(Path folder) throws IOException {
        for (Path step = folder; step != null && Sandbox.isRoot(); step = step.getParent()) {
            if (!Files.getPosixFilePermissions(step).contains(PosixFilePermission.OTHERS_EXECUTE)) {
                return false;
            }
        }
        return true;
    }
}
