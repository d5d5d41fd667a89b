package lagshop.format.internal.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Test;

class PlainLinesTest {
    private static final List<String> ODD = List.of(
            "",
            " ",
            " a",
            "\"a,b\"",
            "\"a\nb\"",
            "\"a",
            "a\"b",
            "'=1",
            "\u00e9",
            "\uFEFFa",
            "\t",
            "\r",
            "\n",
            "\0",
            "\177",
            "#",
            ";",
            "x".repeat(4090),
            "x".repeat(4096));

    /** Tables of up to several chunks, with a few cells that only the parser can take. */
    @Test
    void theShortCutChangesNoCellNoLineNumberAndNoRefusal() {
        Random random = new Random(81);
        int shortened = 0;
        for (int trial = 0; trial < 1500; trial++) {
            char separator = ",;\t|".charAt(random.nextInt(4));
            String end = List.of("\n", "\n", "\r\n", "\r").get(random.nextInt(4));
            int cells = trial % 100 == 0 ? 40_000 : 1 + random.nextInt(30);
            StringBuilder table = new StringBuilder();
            for (int cell = 0; cell < cells; cell++) {
                table.append(
                        random.nextInt(cells) == 0 ? ODD.get(random.nextInt(ODD.size())) : random.nextInt(100_000));
                table.append(random.nextInt(3) == 0 ? end : separator);
            }
            table.setLength(table.length() - random.nextInt(2));
            Text text = Text.of(table.toString());

            Cells quick = cells();
            Optional<Text> rest = text.afterPlainLines(separator, quick);
            shortened += quick.rows() > 0 ? 1 : 0;
            assertThat(outcome(rest.orElse(Text.of("")), separator, quick))
                    .as("%.200s", table)
                    .isEqualTo(outcome(text, separator, cells()));
        }
        assertThat(shortened).isGreaterThan(500);
    }

    private static Cells cells() {
        return new Cells(CellSource.COMMAS, new ReadContext(new ReadSettings(100_000, 1 << 24, Map.of())));
    }

    private static String outcome(Text text, char separator, Cells cells) {
        try {
            CellGrid grid = CellGrid.of(CsvInput.read(text.reader(), separator, false, cells));
            return IntStream.range(0, grid.rows())
                    .mapToObj(row -> grid.where(row) + grid.row(row) + grid.type(row, 0))
                    .collect(joining("\n"));
        } catch (BadInputException | IOException refusal) {
            return refusal.getMessage();
        }
    }
}
