package lagshop.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs one's own program on any system, with the limits on time and output but no sandbox. */
public final class LocalLauncher implements Launcher {
    private static final int NOT_FOUND = 127;

    @Override
    public Execution run(List<String> command, Path folder, String input, Limits limits) throws InterruptedException {
        List<String> resolved = new ArrayList<>(command);
        resolved.set(0, locate(command.get(0), folder));
        Process process;
        try {
            process = new ProcessBuilder(resolved).directory(folder.toFile()).start();
        } catch (IOException e) {
            return new Execution(Execution.Ending.EXITED, NOT_FOUND, 0, "", String.valueOf(e.getMessage()));
        }
        return Supervisor.watch(process, input, limits, () -> {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        });
    }

    /** Windows does not look in the child's folder. Java is the one that runs Lagshop, if that is a JDK. */
    private static String locate(String tool, Path folder) {
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        boolean hasJdk = Files.exists(bin.resolve("javac")) || Files.exists(bin.resolve("javac.exe"));
        if (hasJdk && tool.matches("javac?")) {
            return bin.resolve(tool).toString();
        }
        return tool.startsWith("./") ? folder.resolve(tool).toString() : tool;
    }
}
