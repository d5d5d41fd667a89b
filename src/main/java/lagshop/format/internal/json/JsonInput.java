package lagshop.format.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.text.Text;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import org.jspecify.annotations.Nullable;

/** Streams JSON into {@link Node}s. It takes what Python and JavaScript print too, and one value on each line. */
public final class JsonInput {
    private static final int MAX_DEPTH = 32;
    /** Keys and arrays outside the jobs' own array each cost an object. */
    private static final int MAX_NODES = 500_000;

    private static final int ARRAY_WEIGHT = 4;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(4 * ReadSettings.MEGABYTE)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** Text that is not JSON after all. */
    public static final class SyntaxException extends BadInputException {
        private static final long serialVersionUID = 1L;

        public final boolean endsEarly;

        SyntaxException(JsonProcessingException cause) {
            super("The JSON is malformed" + place(cause.getLocation()) + ": " + cause(cause) + ".", cause);
            endsEarly = cause.getOriginalMessage().contains("end-of-input");
        }
    }

    private final JsonParser parser;
    private final ReadContext context;
    private int nodes;

    private JsonInput(JsonParser parser, ReadContext context) {
        this.parser = parser;
        this.context = context;
    }

    public static Node read(Text text, ReadContext context) {
        try (JsonParser parser = JSON.createParser(text.reader())) {
            return new JsonInput(parser, context).root();
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    e.getOriginalMessage().contains("nesting")
                            ? "The JSON is nested past the limit of " + MAX_DEPTH + " levels."
                            : "The JSON has a number, a key or a text that is past the limit on its length.",
                    e);
        } catch (JsonProcessingException e) {
            throw new SyntaxException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String place(@Nullable JsonLocation location) {
        return location == null ? "" : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    /** The library's message, up to where it starts to speak of its own settings. */
    private static String cause(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        return message.contains("end-of-input")
                ? "it ends too early"
                : message.split(": | \\(for | \\(start ", 2)[0].replaceAll("\\p{Cc}", "?");
    }

    /** Several values in a row count as the items of one array. */
    private Node root() throws IOException {
        if (parser.nextToken() == null) {
            throw new BadInputException("The file is empty.");
        }
        Node first = value();
        if (parser.nextToken() == null) {
            return first;
        } else if (first instanceof Node.Fields fields) {
            return objects(fields);
        }
        return documents(first);
    }

    private Node value() throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            return fields();
        } else if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return new Node.Value(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), type());
        }
        spend(ARRAY_WEIGHT);
        JsonToken first = parser.nextToken();
        if (first == JsonToken.START_OBJECT) {
            Node.Fields fields = fields();
            parser.nextToken();
            return objects(fields);
        }
        Cells cells = new Cells(CellSource.ITEMS, context);
        if (first != JsonToken.START_ARRAY) {
            addRow(cells, 1);
            return new Node.Values(CellGrid.of(cells));
        }
        for (int item = 1; !atEnd(); item++, parser.nextToken()) {
            expect(JsonToken.START_ARRAY, item);
            parser.nextToken();
            addRow(cells, item);
        }
        return new Node.Rows(CellGrid.of(cells), false);
    }

    private Node.Fields fields() throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            spend(1);
            parser.nextToken();
            // A certificate's proof can fill the file, and is passed over unread.
            if (key.equals("proof")
                    && fields.containsKey("exhaustiveBound")
                    && parser.hasToken(JsonToken.VALUE_STRING)) {
                continue;
            }
            if (fields.put(key, value()) != null) {
                throw new BadInputException("The JSON has the key " + Words.quoted(key) + " twice in one object"
                        + place(parser.currentLocation()) + ". Keep one.");
            }
        }
        return new Node.Fields(fields);
    }

    /** The rest of an array whose first item was this object. */
    private Node objects(Node.Fields first) throws IOException {
        if (first.isDocument()) {
            return documents(first);
        }
        ObjectRows records = new ObjectRows(context);
        records.add(first);
        for (int item = 2; !atEnd(); item++, parser.nextToken()) {
            expect(JsonToken.START_OBJECT, item);
            int before = nodes;
            records.add(fields());
            nodes = before;
        }
        return new Node.Rows(records.grid(), true);
    }

    private Node documents(Node first) throws IOException {
        List<Node> items = new ArrayList<>(List.of(first));
        for (; !atEnd(); parser.nextToken()) {
            spend(1);
            items.add(value());
        }
        return new Node.Documents(items);
    }

    /** Blank and nested items get a placeholder text, so that they are refused and not skipped. */
    private void addRow(Cells cells, int item) throws IOException {
        for (; !atEnd(); parser.nextToken()) {
            String text = parser.currentToken().isStructStart() ? ObjectRows.NESTED : parser.getText();
            cells.add(text.isBlank() ? "\"\"" : text, type());
            parser.skipChildren();
        }
        cells.endRow(item);
    }

    private Cells.Type type() {
        return parser.currentToken().isNumeric() ? Cells.Type.NUMBER : Cells.Type.LITERAL;
    }

    private boolean atEnd() {
        return !parser.hasCurrentToken() || parser.hasToken(JsonToken.END_ARRAY);
    }

    private void expect(JsonToken token, int item) {
        if (!parser.hasToken(token)) {
            throw new BadInputException("Item " + item + place(parser.currentTokenLocation()) + ": expected "
                    + (token == JsonToken.START_ARRAY ? "an array" : "an object") + ", like the first item.");
        }
    }

    private void spend(int weight) {
        nodes += weight;
        if (nodes > MAX_NODES) {
            throw new BadInputException("The JSON has more than the limit of " + Counts.grouped(MAX_NODES)
                    + " keys and arrays outside an array of jobs.");
        }
    }
}
