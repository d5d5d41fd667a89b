package lagshop.certificate.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lagshop.bound.Witness;
import lagshop.model.BadInputException;
import lagshop.proof.Proof;

/** How a certificate is spelt in JSON. */
public final class CertificateJson {
    public static final String FORMAT = "lagshop-certificate-1";
    public static final String PROOF = "proof";

    /** Strict, unlike the readers for people's files: what is verified must be what a second reader would see. */
    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(32)
                            .maxStringLength(Proof.MAX_BYTES / 3 * 4)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    public record Row(String job, BigDecimal start1, BigDecimal start2) {}

    public record ClaimedBound(BigDecimal value, Witness witness) {}

    private CertificateJson() {}

    /**
     * The file's fields.
     *
     * @throws BadInputException if the bytes are no certificate file at all
     */
    public static JsonNode parse(byte[] bytes) {
        JsonNode file;
        try {
            requireProofAsText(bytes);
            file = MAPPER.readTree(bytes);
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    e.getOriginalMessage().startsWith("String")
                            ? "The certificate has a proof or other text past the limit of " + Proof.MAX_BYTES / 3 * 4
                                    + " characters."
                            : "The certificate is not valid JSON: " + e.getOriginalMessage(),
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException("The certificate is not valid JSON" + where + ": " + e.getOriginalMessage(), e);
        } catch (IOException | NumberFormatException e) {
            throw new BadInputException("The certificate is not valid JSON: " + e.getMessage(), e);
        }
        if (!file.path("format").asText().equals(FORMAT)) {
            throw new BadInputException("This is no certificate: expected \"format\": \"" + FORMAT
                    + "\". Download one from an instance's page, or write one with solve --certificate.");
        }
        return file;
    }

    /** A list of millions in its place would fill the memory before it was looked at. */
    private static void requireProofAsText(byte[] bytes) throws IOException {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_STRING && name.equals(PROOF)) {
                    throw new BadInputException("The certificate's proof must be one text, in base64.");
                }
                parser.skipChildren();
            }
        }
    }

    /** The entries of a field that is a list of objects. */
    static <T> List<T> list(JsonNode file, String field, Class<T> type) {
        JsonNode entries = file.path(field);
        if (!entries.isArray() || entries.isEmpty()) {
            throw new BadInputException("\"" + field + "\" must be a list with at least one entry.");
        }
        List<T> values = new ArrayList<>();
        for (JsonNode entry : entries) {
            JsonNode object = entry.isObject() ? entry : MAPPER.createObjectNode();
            try {
                values.add(MAPPER.treeToValue(object, type));
            } catch (JsonProcessingException e) {
                throw new BadInputException(
                        "Entry " + (values.size() + 1) + " of \"" + field
                                + "\" has a missing, unknown or malformed field.",
                        e);
            }
        }
        return values;
    }
}
