package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.List;

/** Any table as plain cells, for lists that are neither instances nor schedules. */
public final class Tables {
    private Tables() {}

    public static List<List<String>> rows(byte[] bytes) {
        return CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(new String(bytes, UTF_8).replace("\uFEFF", ""))
                .stream()
                .map(row -> row.getFields())
                .toList();
    }
}
