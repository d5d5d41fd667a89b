package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import lagshop.model.Answer;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private static byte[] file(String name, String charset) {
        return ("job;p1;p2;delay\r\n" + name + ";4;2;9\r\n").getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void unicodeNeedsNoNote(String charset) {
        Reading<List<Instance>> reading = Samples.read(file("Tür 门 🚪", charset));
        assertThat(Samples.jobs(reading)).isEqualTo("Tür 门 🚪 4 2 9");
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Gehäuse à 5 €",
        "windows-1252, Größe",
        "windows-1250, Część łożyska",
        "windows-1251, Дверь и крышка",
        "GBK, 外壳零件",
        "windows-31j, ドアの部品",
        "x-windows-949, 문짝 부품"
    })
    void aCodePageIsGuessedFromTheWordsAndNoted(String charset, String name) {
        Reading<List<Instance>> reading = Samples.read(file(name, charset));
        assertThat(Samples.jobs(reading)).isEqualTo(name + " 4 2 9");
        assertThat(Samples.notes(reading)).contains(charset, "option encoding");
    }

    @Test
    void bytesThatMakeWordsInTwoCodePagesAreShownInBoth() {
        assertThat(Samples.notes(Samples.read(file("盖板", "GBK")))).contains("x-windows-949", "GBK gives \"盖板\"");
    }

    @ParameterizedTest
    @CsvSource({"windows-1253, Πόρτα", "GBK, 盖板", "windows-1254, Işık"})
    void aSchedulesCodePageIsTheOneThatGivesTheInstancesNames(String charset, String name) {
        Instance instance = Samples.read(file(name, "UTF-8")).value().get(0);
        Answer answer = ScheduleReader.read(name.getBytes(Charset.forName(charset)), instance, ReadOptions.site())
                .value();
        assertThat(Samples.spelled(answer)).isEqualTo(name + " / " + name);
    }

    @Test
    void theEncodingCanBeChosen() {
        byte[] greek = file("Πόρτα", "windows-1253");
        assertThat(Samples.jobs(InstanceReader.read(greek, "", Samples.options("encoding=windows-1253"))))
                .isEqualTo("Πόρτα 4 2 9");
        assertThatThrownBy(() -> InstanceReader.read(greek, "", Samples.options("encoding=utf-8")))
                .hasMessageContaining("Line 2 has a byte (D0)");
    }

    @Test
    void aStrayByteInUtf8IsRefusedBecauseACodePageWouldGarbleTheRest() {
        byte[] bytes = "job,p1,p2\nTür,4,2\nGeh?use,3,6\n".getBytes(UTF_8);
        bytes[22] = (byte) 0xE4;
        assertThatThrownBy(() -> Samples.read(bytes)).hasMessageContaining("Line 3 has a byte (E4) that is not UTF-8");
    }
}
