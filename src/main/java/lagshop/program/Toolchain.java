package lagshop.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands of one language, as a launcher has them. */
public record Toolchain(Language language, String tool, String version) {
    private static final Pattern VERSION = Pattern.compile("(?<![\\d.])\\d+(\\.\\d+)+|(?<=javac )\\d+");

    private static final Pattern DECLARED_CODING =
            Pattern.compile("\\A((?:.*+\\R)??[ \\t]*+#.*?coding[:=][ \\t]*+)[-\\w.]++");

    /** The rest of the memory is the runtime's own. */
    private static final int HEAP_MEGABYTES = Limits.MEMORY_MEGABYTES * 3 / 4;

    /** Empty if the launcher finds none of the language's tools. */
    public static Optional<Toolchain> find(Language language, Launcher launcher) throws InterruptedException {
        List<String> tools = switch (language) {
            case PYTHON -> List.of("python3", "python", "py");
            case JAVA -> List.of("javac");
            case CPP -> List.of("g++", "clang++");
            case JAVASCRIPT -> List.of("node");
        };
        try (WorkFolder folder = new WorkFolder()) {
            for (String tool : tools) {
                Execution answer = launcher.run(List.of(tool, "--version"), folder.files(), "", Limits.COMPILER);
                Matcher version = VERSION.matcher(answer.output());
                if (answer.succeeded() && version.find()) {
                    return Optional.of(new Toolchain(language, tool, version.group()));
                }
            }
        }
        return Optional.empty();
    }

    /** Such as "Python 3.11.2". */
    public String title() {
        return language.title()
                + switch (language) {
                    case PYTHON, JAVA -> " " + version;
                    case CPP -> "20 (" + tool + " " + version + ")";
                    case JAVASCRIPT -> " (Node " + version + ")";
                };
    }

    /** By name. */
    Map<String, String> files(Source source) {
        return switch (language) {
            // The file is written as UTF-8, whatever it was saved as and declares.
            case PYTHON ->
                Map.of(fileName(source), DECLARED_CODING.matcher(source.text()).replaceFirst("$1utf-8"));
            // Node would hold back what does not fit into the pipe for as long as the program is busy.
            case JAVASCRIPT ->
                Map.of(
                        fileName(source),
                        source.text(),
                        "unbuffered.cjs",
                        "process.stdout._handle?.setBlocking(true);\n");
            case JAVA, CPP -> Map.of(fileName(source), source.text());
        };
    }

    /** The name that the user chose never reaches a command. */
    private String fileName(Source source) {
        return language == Language.JAVA ? JavaNames.of(source.text()).file() : "solver." + language.extension();
    }

    /** Python and JavaScript are checked for syntax. */
    List<String> compileCommand(Source source) {
        return command(
                switch (language) {
                    case PYTHON -> "-m py_compile";
                    case JAVA ->
                        "-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-Xmx700m -encoding UTF-8 -proc:none -d .";
                    case CPP -> "-std=c++20 -O2 -pthread -o solver.exe";
                    case JAVASCRIPT -> "--check";
                },
                fileName(source));
    }

    /** Python's output is unbuffered, so that an answer counts without a flush. */
    List<String> runCommand(Source source) {
        return switch (language) {
            case PYTHON -> command("-u", fileName(source));
            case JAVA ->
                List.of(
                        "java",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xss64m",
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-cp",
                        ".",
                        JavaNames.of(source.text()).mainClass());
            case CPP -> List.of("./solver.exe");
            case JAVASCRIPT ->
                command("--require ./unbuffered.cjs --max-old-space-size=" + HEAP_MEGABYTES, fileName(source));
        };
    }

    private List<String> command(String options, String file) {
        return List.of((tool + " " + options + " " + file).split(" "));
    }
}
