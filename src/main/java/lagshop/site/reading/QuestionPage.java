package lagshop.site.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lagshop.format.Choice;
import lagshop.format.Question;
import lagshop.format.ReadOptions;

/** A reader's question, laid out as forms that send the file again with an answer. */
public record QuestionPage(Question question, ReadOptions options) {
    private static final String COLUMNS = "columns";
    private static final String ORIENTATION = "orientation";
    private static final int TURNED_ROWS = 8;
    /** The file goes back in fields of its own, and a password never goes back. */
    private static final Set<String> NOT_PASSED_ON =
            Set.of("csrf", "text", "file", "carried", "carriedName", "password");

    /** One for each column of the preview, or none. */
    public List<Question.Ask> columnAsks() {
        return question.asks().stream()
                .filter(ask -> ask.choice().equals(COLUMNS))
                .toList();
    }

    public List<Question.Ask> otherAsks() {
        return question.asks().stream()
                .filter(ask -> !Set.of(COLUMNS, ORIENTATION).contains(ask.choice()))
                .toList();
    }

    public boolean asksOrientation() {
        return asked().contains(ORIENTATION);
    }

    public boolean hasGuess() {
        return !question.guesses().isEmpty();
    }

    private List<String> asked() {
        return question.asks().stream().map(Question.Ask::choice).toList();
    }

    /** "row" or "column": what a job is in the file, as the preview shows it or turned. */
    public String jobIs(boolean asShown) {
        return question.asks()
                                .get(asked().indexOf(ORIENTATION))
                                .options()
                                .get(0)
                                .value()
                                .equals("rows")
                        == asShown
                ? "row"
                : "column";
    }

    /** The corner of the preview with rows and columns swapped. */
    public List<List<String>> turnedPreview() {
        List<List<String>> preview = question.preview();
        return IntStream.range(
                        0, preview.isEmpty() ? 0 : Math.min(preview.get(0).size(), TURNED_ROWS))
                .mapToObj(column -> preview.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    /** What a form sends besides the file and its answers: the earlier choices, and the rest of the form that led here. */
    public Map<String, String> passedOn(Map<String, String> typed) {
        Map<String, String> fields = new LinkedHashMap<>(typed);
        fields.keySet().removeAll(NOT_PASSED_ON);
        ReadOptions.CHOICES.stream().map(Choice::name).forEach(fields::remove);
        fields.putAll(options.chosen());
        fields.keySet().removeAll(asked());
        return fields;
    }
}
