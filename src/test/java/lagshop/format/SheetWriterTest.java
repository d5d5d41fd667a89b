package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class SheetWriterTest {
    private static final List<List<Object>> ROWS = List.of(Arrays.asList(
            "=1+1", "-2", "@x", "007", null, -2, new BigDecimal("1E+3"), new BigDecimal("0.12345678901234567890")));

    @Test
    void csvKeepsTextFromRunningAsAFormula() {
        assertThat(new String(SheetWriter.csv(ROWS), UTF_8))
                .isEqualTo("'=1+1,'-2,'@x,007,,-2,1000,0.12345678901234567890\n");
    }

    @Test
    void csvBeyondAsciiHasTheMarkThatExcelNeeds() {
        assertThat(new String(SheetWriter.csv(List.of(List.of("Tür", "a;b"))), UTF_8))
                .isEqualTo("\uFEFFTür,\"a;b\"\n");
    }

    @Test
    void anotherReaderFindsTextAsTextAndNoDigitLost() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(SheetWriter.xlsx("Grades: 1/2", ROWS)))) {
            assertThat(workbook.getFirstSheet().getName()).isEqualTo("Grades  1 2");
            Row row = workbook.getFirstSheet().read().get(0);
            assertThat(row.getCells(0, 4)).extracting(Cell::getType).containsOnly(CellType.STRING);
            assertThat(row.getCells(0, 4)).extracting(Cell::getText).containsExactly("=1+1", "-2", "@x", "007");
            assertThat(row.getCell(5).asNumber()).isEqualByComparingTo("-2");
            assertThat(row.getCell(6).asNumber()).isEqualByComparingTo("1000");
            assertThat(row.getCell(7).asString()).isEqualTo("0.12345678901234567890");
        }
    }
}
