package lagshop.site.contest.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.format.Tables;
import lagshop.model.BadInputException;
import lagshop.site.http.Request;
import lagshop.site.http.Upload;
import lagshop.site.text.Texts;

/** A roster as a request sends it: the file, read with the request's choices of encoding and columns. */
public record RosterUpload(
        Upload file,
        ReadOptions options,
        List<String> notes,
        List<List<String>> rows,
        Layout layout,
        KnownPerson.Reuse reuse) {

    /** Offered beside the reader's own guess. */
    public static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-MacRoman",
            "GBK",
            "Big5",
            "windows-31j",
            "x-windows-949");

    static RosterUpload of(Request request) {
        Upload file = request.upload();
        ReadOptions options = request.readOptions();
        Reading<List<List<String>>> table = Tables.read(file.bytes(), options);
        List<List<String>> rows = RosterFile.tidied(table.value());
        if (rows.isEmpty()) {
            throw new BadInputException("The roster is empty.");
        }
        return new RosterUpload(
                file, options, table.notes(), rows, layout(request, Layout.guess(rows)), reuse(request));
    }

    private static Layout layout(Request request, Layout guess) {
        String use = request.fields("use").isEmpty() ? request.query("use") : String.join(",", request.fields("use"));
        String headings = request.parameter("headingRows");
        List<Column> columns = use.isEmpty()
                ? guess.columns()
                : Pattern.compile(",")
                        .splitAsStream(use)
                        .limit(Layout.MAX_COLUMNS)
                        .map(Column::named)
                        .toList();
        return new Layout(
                headings.isEmpty()
                        ? guess.headingRows()
                        : (int) Texts.number("The number of rows above the first student", headings, 0, 100),
                columns,
                guess.sure() || !use.isEmpty());
    }

    private static KnownPerson.Reuse reuse(Request request) {
        String asked = request.parameter("accounts");
        return Arrays.stream(KnownPerson.Reuse.values())
                .filter(reuse -> asked.isEmpty() || reuse.name().equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "accounts is \"" + Texts.shortened(asked, 40) + "\"; expected own, shared or none."));
    }

    /** How many columns a preview shows: a gradebook's many others hold no ids. */
    public int shownColumns() {
        int last = IntStream.range(0, layout.columns().size())
                .filter(place -> layout.columns().get(place) != Column.IGNORE)
                .max()
                .orElse(0);
        return Math.min(layout.columns().size(), Math.max(last + 1, 30));
    }

    /** The last heading row and the first few students. */
    public List<List<String>> sample() {
        return rows.stream()
                .skip(Math.max(0, layout.headingRows() - 1))
                .limit(5)
                .toList();
    }

    /** The reader's choices that the preview has no field for. */
    public Map<String, String> otherChoices() {
        Map<String, String> chosen = new TreeMap<>(options.chosen());
        chosen.remove("encoding");
        return chosen;
    }
}
