package lagshop.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final List<Object> HEADER = List.of("job", "p1", "p2");

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Spreadsheet", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** The table starts in cell B2. */
    private static Worksheet sheet(Workbook workbook, String name, List<?>... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].size(); column++) {
                if (rows[row].get(column) instanceof Number number) {
                    sheet.value(row + 1, column + 1, number);
                } else {
                    sheet.value(row + 1, column + 1, rows[row].get(column).toString());
                }
            }
        }
        return sheet;
    }

    @Test
    void numbersAreReadAsTheSpreadsheetShowsThem() throws IOException {
        byte[] bytes = workbook(book -> sheet(
                book,
                "Jobs",
                List.of("Week 3"),
                HEADER,
                List.of(7, 0.1 + 0.2, new BigDecimal("2.2999999999999998")),
                List.of("#B", 1.125, "2,5"),
                List.of("Total", 1.425, 4.8)));
        assertThat(Samples.jobs(Samples.read(bytes))).isEqualTo("7 0.3 2.3 0 | #B 1.125 2.5 0");
    }

    @Test
    void theOnlySheetThatFitsIsTakenForAnInstanceAndForASchedule() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Read me", List.of("Week 3"), List.of("Times are in minutes"));
            sheet(book, "Plan", List.of("job", "start1", "start2"), List.of("A", 0, 4));
            sheet(book, "Old", HEADER, List.of("A", 9, 9)).setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "Jobs", HEADER, List.of("A", 4, 2));
        });
        Reading<List<Instance>> reading = Samples.read(bytes);
        assertThat(Samples.jobs(reading)).isEqualTo("A 4 2 0");
        assertThat(Samples.notes(reading)).contains("\"Jobs\" was read");
        assertThat(Samples.spelled(ScheduleReader.read(bytes, reading.value().get(0), ReadOptions.site())
                        .value()))
                .isEqualTo("A@0 / A@4");
    }

    @Test
    void twoSheetsOfJobsAreAskedAboutEvenIfOneHasAFault() throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Monday", HEADER, List.of("A", 4, 2), List.of("B", "?", 2));
            sheet(book, "Tuesday", HEADER, List.of("C", 3, 6));
        });
        assertThatThrownBy(() -> Samples.read(bytes))
                .isInstanceOf(UnsureException.class)
                .hasMessageContaining("sheet (Monday or Tuesday)");
        assertThat(Samples.jobs(InstanceReader.read(bytes, "", Samples.options("sheet=tuesday"))))
                .isEqualTo("C 3 6 0");
        assertThatThrownBy(() -> InstanceReader.read(bytes, "", Samples.options("sheet=1")))
                .hasMessageContaining("Cell C4 (p1)");
        assertThatThrownBy(() -> InstanceReader.read(bytes, "", Samples.options("sheet=3")))
                .hasMessageContaining("no sheet \"3\"");
    }

    @Test
    void aNumberThatBecameADateOrAClockTimeIsRefused() throws IOException {
        byte[] date = workbook(book -> sheet(book, "Jobs", HEADER, List.of("A", 45413, 2))
                .style(2, 2)
                .format("dd. mmm")
                .set());
        byte[] clock = workbook(book -> sheet(book, "Jobs", HEADER, List.of("A", 0.0625, 2))
                .style(2, 2)
                .format("[h]:mm")
                .set());
        byte[] unit = workbook(book -> sheet(book, "Jobs", HEADER, List.of("A", 4, 2))
                .style(2, 2)
                .format("0.0 \"days\"")
                .set());
        assertThatThrownBy(() -> Samples.read(date))
                .hasMessageContaining("Cell C3 (p1): expected a number, but found \"2024-05-01\"");
        assertThatThrownBy(() -> Samples.read(clock)).hasMessageContaining("\"01:30\"");
        assertThat(Samples.jobs(Samples.read(unit))).isEqualTo("A 4 2 0");
    }

    @Test
    void formulasGiveTheirSavedValuesAndHiddenRowsAreNoted() {
        Reading<List<Instance>> reading = Samples.read(Samples.rawWorkbook(
                "<row hidden='1'><c t='s'><v>1</v></c><c><f>2+2</f><v>4</v></c><c t='inlineStr'><is><t>2</t></is></c></row>",
                "<si><t/></si><si><r><t>Do</t></r><r><t>or</t></r><rPh><t>doa</t></rPh></si>"));
        assertThat(Samples.jobs(reading)).isEqualTo("Door 4 2 0");
        assertThat(Samples.notes(reading)).contains("hidden");
        assertThatThrownBy(() -> Samples.read(Samples.rawWorkbook("<row><c><v>4</v></c><c><f>A1*2</f></c></row>", "")))
                .hasMessageContaining("\"=A1*2\"");
    }

    /** Its parts have unusual names, and style 1 has the number format. */
    private static byte[] related(String settings, int format, String rows) {
        String link = "<Relationship Id='%s' Type='x/%s' Target='%s'/>";
        return Samples.zip(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                "<R>" + link.formatted("w", "officeDocument", "/book/main.xml") + "</R>",
                "book/main.xml",
                "<workbook>" + settings + "<sheet name='One' id='a'/></workbook>",
                "book/_rels/main.xml.rels",
                "<R>" + link.formatted("a", "worksheet", "../cells/./a.xml")
                        + link.formatted("b", "sharedStrings", "words.xml") + link.formatted("c", "styles", "looks.xml")
                        + "</R>",
                "book/words.xml",
                "<sst><si><t>R&amp;D</t></si><si><t>" + "&amp;".repeat(100_001) + "</t></si></sst>",
                "book/looks.xml",
                "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + format + "'/></cellXfs>",
                "cells/a.xml",
                "<sheetData>" + rows + "</sheetData>");
    }

    @Test
    void partsAreFoundByRelationshipAndEscapesCountTowardsNoLimit() {
        assertThat(Samples.jobs(
                        Samples.read(related("", 0, "<row><c t='s'><v>0</v></c><c><v>4</v></c><c><v>2</v></c></row>"))))
                .isEqualTo("R&D 4 2 0");
    }

    @Test
    void datesFollowTheWorkbooksFirstDayInEveryBuiltInFormat() {
        String row = "<row><c s='1'><v>366</v></c><c><v>4</v></c><c><v>2</v></c></row>";
        for (int format : new int[] {14, 22, 27, 36, 45, 47, 50, 58, 71, 81}) {
            assertThat(Samples.jobs(Samples.read(related("<workbookPr date1904='true'/>", format, row))))
                    .isEqualTo("1905-01-01 4 2 0");
        }
        assertThat(Samples.jobs(Samples.read(related("<workbookPr date1904='0'/>", 81, row))))
                .isEqualTo("1900-12-31 4 2 0");
        assertThat(Samples.jobs(Samples.read(related("", 70, row)))).isEqualTo("1 366 4 2");
    }

    @Test
    void theZerosOfFormulasThatWereNeverCalculatedAreNoTimes() {
        String row = "<row><c><v>4</v></c><c><v>2</v></c><c><f>A1*2</f><v>%d</v></c></row>";
        String onLoad = "<calcPr fullCalcOnLoad='1'/>";
        assertThatThrownBy(
                        () -> Samples.read(related(onLoad, 0, row.formatted(0).repeat(2))))
                .hasMessageContainingAll("=A1*2", "never calculated");
        assertThat(Samples.jobs(Samples.read(related(onLoad, 0, row.formatted(0) + row.formatted(8)))))
                .isEqualTo("1 4 2 0 | 2 4 2 8");
        assertThat(Samples.jobs(Samples.read(related("", 0, row.formatted(0))))).isEqualTo("1 4 2 0");
    }

    @Test
    void ordersInASheetAreRead() throws IOException {
        byte[] bytes = workbook(book -> sheet(book, "Plan", List.of("Machine 2", 1, 2), List.of("Machine 1", 2, 1)));
        assertThat(Samples.spelled(ScheduleReader.read(bytes, Samples.instance("p1,p2\n4,2\n3,6\n"), ReadOptions.site())
                        .value()))
                .isEqualTo("2 1 / 1 2");
    }

    @Test
    void aDamagedWorkbookIsRefusedAsSuch() {
        byte[] sound = Samples.rawWorkbook("<row><c><v>4</v></c><c><v>2</v></c></row>", "");
        for (byte[] bytes : List.of(
                Arrays.copyOf(sound, sound.length / 2),
                Samples.rawWorkbook("<row><c r='ZZZZZZZ1'><v>4</v></c></row>", ""),
                Samples.rawWorkbook("<row><c t='s'><v>2000000000</v></c></row>", ""),
                Samples.rawWorkbook("<row><c><v>&undeclared;</v></c></row>", ""))) {
            assertThatThrownBy(() -> Samples.read(bytes))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }
}
