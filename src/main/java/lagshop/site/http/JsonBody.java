package lagshop.site.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lagshop.model.BadInputException;
import lagshop.site.text.Json;

/** A request's JSON object, whose getters refuse a missing or mistyped field by name. */
public final class JsonBody {
    private final JsonNode object;

    private JsonBody(JsonNode object) {
        this.object = object;
    }

    static JsonBody parse(byte[] bytes) {
        try {
            JsonNode object = Json.MAPPER.readTree(bytes);
            if (!object.isObject()) {
                throw new Problem(400, "The body must be a JSON object, such as {\"name\": \"…\"}.");
            }
            return new JsonBody(object);
        } catch (JsonProcessingException e) {
            // The parser's own words can quote the body, and with it a password.
            String where = e.getLocation() == null
                    ? ", or is nested more than 32 levels deep"
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new Problem(400, "The body is not valid JSON" + where + ".");
        } catch (IOException | NumberFormatException e) {
            throw new Problem(400, "The body is not valid JSON.");
        }
    }

    public boolean has(String field) {
        return object.hasNonNull(field);
    }

    public String text(String field) {
        return text(object.path(field), "\"" + field + "\"");
    }

    public String text(String field, String otherwise) {
        return has(field) ? text(field) : otherwise;
    }

    public boolean flag(String field) {
        if (has(field) && !object.path(field).isBoolean()) {
            throw new BadInputException("\"" + field + "\" must be true or false.");
        }
        return object.path(field).asBoolean();
    }

    /** A number as text, for {@link Texts#number} or {@link Texts#decimal} to check. */
    public String number(String field) {
        if (!object.path(field).isNumber()) {
            throw new BadInputException(
                    "\"" + field + (has(field) ? "\" must be a number, with no quotes." : "\" is missing."));
        }
        BigDecimal number = object.path(field).decimalValue();
        // Spelling out 1e999999999 would fill the memory.
        return Math.abs((long) number.scale()) > 30 ? number.toString() : number.toPlainString();
    }

    public JsonBody object(String field) {
        if (!object.path(field).isObject()) {
            throw new BadInputException("\"" + field + "\" must be an object.");
        }
        return new JsonBody(object.path(field));
    }

    public List<JsonBody> objects(String field) {
        JsonNode list = object.path(field);
        if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isObject)) {
            throw new BadInputException("\"" + field + "\" must be a list of objects.");
        }
        return list.valueStream().map(JsonBody::new).toList();
    }

    public List<String> texts(String field) {
        if (!object.path(field).isArray()) {
            throw new BadInputException("\"" + field + "\" must be a list.");
        }
        List<String> texts = new ArrayList<>();
        object.path(field).forEach(entry -> texts.add(text(entry, "Each entry of \"" + field + "\"")));
        return texts;
    }

    private static String text(JsonNode value, String what) {
        if (!value.isTextual()) {
            throw new BadInputException(what + (value.isMissingNode() ? " is missing." : " must be text in quotes."));
        }
        return Request.storable(value.asText());
    }
}
