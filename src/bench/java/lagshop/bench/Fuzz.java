package lagshop.bench;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Fuzzes a reader for some seconds, from the examples in docs/formats.md: {@code Fuzz instances 60}. */
public final class Fuzz {
    private static final String SHEET = """
            <row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><r><t>p1</t></r></is></c><c t="str"><v>p2</v></c></row>
            <row r="2" hidden="1"><c r="A2" t="s"><v>1</v></c><c r="B2" s="0"><f>1+1</f><v>2.5</v></c><c r="C2"><v>1E-3</v></c><c s="1"><v>45000.5</v></c></row>
            """;
    private static final List<String> WORDS = List.of(
            "job",
            "p1",
            "p2",
            "delay",
            "max lag",
            "start1",
            "start2",
            "order1",
            "order2",
            "machine",
            "Machine 1",
            "M2",
            "end",
            "Total",
            "Mean",
            "jobs",
            "schedule",
            "instances",
            "columns",
            "scale",
            "instance x",
            "processing times :",
            "sep=",
            "(min)",
            "1,234",
            "1.234",
            "1e999999999",
            "Door",
            "----------",
            "position",
            "array2d(",
            "np.array(",
            "start1[1]",
            "job_0_task_0",
            "1. ",
            "Lid",
            "->",
            "null",
            "# ");

    private Fuzz() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String target = arguments[0];
        Path folder = Files.createDirectories(Path.of("target/fuzz"));
        Path corpus = Files.createDirectories(folder.resolve(target));
        List<String> seeds = target.equals("workbooks")
                ? List.of(SHEET)
                : Pattern.compile("(?s)```\\w+ \\w+\n(.*?)```")
                        .matcher(Files.readString(Path.of("docs/formats.md")))
                        .results()
                        .map(match -> match.group(1))
                        .toList();
        for (int seed = 0; seed < seeds.size(); seed++) {
            Files.writeString(corpus.resolve("example-" + seed), seeds.get(seed));
        }
        if (target.equals("proofs")) {
            FuzzedProofs.seed(corpus);
        }
        Path dictionary = Files.write(
                folder.resolve("words"),
                WORDS.stream().map(word -> '"' + word + '"').toList());
        Jazzer.main(new String[] {
            "--target_class=" + FuzzTargets.class.getName(),
            "--target_args=" + target,
            "--instrumentation_includes=lagshop.format.**" + File.pathSeparator + "lagshop.proof.**",
            "--custom_hook_includes=lagshop.format.**",
            // Guiding the fuzzer through every pattern match makes it many times slower.
            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
            "--reproducer_path=" + folder,
            "-artifact_prefix=" + folder + "/",
            "-dict=" + dictionary,
            "-max_len=600",
            "-timeout=10",
            "-max_total_time=" + arguments[1],
            corpus.toString()
        });
    }
}
