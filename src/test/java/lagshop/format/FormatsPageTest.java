package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lagshop.judge.Judge;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the examples of docs/formats.md. The second word after a fence says what an example is. */
class FormatsPageTest {
    private static final Path PAGE = Path.of("docs/formats.md");

    private static List<String> examples(String kind) throws IOException {
        List<String> examples = Pattern.compile("(?s)```\\w+ " + kind + "\n(.*?)```")
                .matcher(Files.readString(PAGE))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        return examples;
    }

    private static Instance first() throws IOException {
        return Samples.instance(examples("instance").get(0));
    }

    @Test
    void everyInstanceHasTheSameFourJobs() throws IOException {
        assertThat(examples("instance"))
                .allSatisfy(text -> assertThat(Samples.jobs(Samples.read(text, "")))
                        .matches("(Door|1) 5 2 8 . (Lid|2) 3 6 0 . (Case|3) 4 4 3 . (Frame|4) 2 3 11"));
        assertThat(examples("fixed"))
                .allSatisfy(text ->
                        assertThat(Samples.jobs(Samples.read(text, ""))).isEqualTo("1 10 4 7 | 2 10 4 19 | 3 10 4 8"));
    }

    @Test
    void everyScheduleHasMakespan25() throws IOException {
        Instance instance = first();
        assertThat(examples("schedule"))
                .allSatisfy(text -> assertThat(Judge.check(
                                        instance,
                                        ScheduleReader.read(text.getBytes(UTF_8), instance, ReadOptions.site())
                                                .value())
                                .makespan())
                        .isEqualByComparingTo("25"));
    }

    @Test
    void theQuestionIsWordedAsShown() throws IOException {
        String text = examples("asked").get(0);
        assertThatThrownBy(() -> Samples.instance(text))
                .hasMessage(examples("message").get(0).strip());
    }

    @ParameterizedTest
    @EnumSource(names = {"TXT", "DZN"})
    void exportsAreAsShown(ExportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InstanceWriter.write(first(), format, out);
        assertThat(examples(format.extension())).containsExactly(out.toString(UTF_8));
    }

    @Test
    void everyOptionIsListed() throws IOException {
        assertThat(Files.readString(PAGE))
                .contains(ReadOptions.CHOICES.stream()
                        .map(choice -> "| `" + choice.name() + "` |")
                        .toList());
    }
}
