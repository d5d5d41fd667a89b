package lagshop.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** The routes, from the two files that other tests hold equal to those that the site serves. */
final class HttpSurface {
    private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");

    private final JsonNode document;
    private final SortedSet<String> lines = new TreeSet<>();

    private HttpSurface(JsonNode document) {
        this.document = document;
    }

    /** The addresses outside the API that somebody may have linked to. */
    static SortedSet<String> pages() throws IOException {
        return resource("/permissions.txt")
                .lines()
                .filter(line -> line.startsWith("GET ") && !line.contains(" /api/v1/"))
                .map(line -> line.split("[\\s|]+", 3)[1].replaceAll("\\{\\w+}", "{}"))
                .collect(toCollection(TreeSet::new));
    }

    /** The API's routes, parameters and fields. References are followed, so a schema may be renamed. */
    static SortedSet<String> api() throws IOException {
        HttpSurface api = new HttpSurface(new YAMLMapper().readTree(resource("/openapi.yaml")));
        api.document.path("paths").properties().forEach(path -> api.addPath(path.getKey(), path.getValue()));
        return api.lines;
    }

    private static String resource(String name) throws IOException {
        try (InputStream file = requireNonNull(HttpSurface.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), UTF_8);
        }
    }

    private void addPath(String path, JsonNode item) {
        for (String method : METHODS.stream().filter(item::has).toList()) {
            String route = method.toUpperCase(Locale.ROOT) + " " + path;
            JsonNode operation = item.get(method);
            lines.add(route);
            item.path("parameters").forEach(parameter -> addParameter(route, resolved(parameter)));
            operation.path("parameters").forEach(parameter -> addParameter(route, resolved(parameter)));
            addBody(route + " request", operation.path("requestBody"));
            operation.path("responses").properties().forEach(response -> {
                String place = response.getKey().equals("default") ? "errors" : route + " " + response.getKey();
                lines.add(place);
                addBody(place, response.getValue());
            });
        }
    }

    private void addParameter(String route, JsonNode parameter) {
        addSchema(
                route + " " + parameter.path("in").asText() + " "
                        + parameter.path("name").asText(),
                parameter.path("schema"));
    }

    private void addBody(String place, JsonNode body) {
        resolved(body)
                .path("content")
                .properties()
                .forEach(media -> addSchema(
                        place + " " + media.getKey() + " $", media.getValue().path("schema")));
    }

    private void addSchema(String place, JsonNode reference) {
        JsonNode schema = resolved(reference);
        List<String> combinations = List.of("allOf", "oneOf", "anyOf");
        JsonNode type = schema.path("type");
        lines.add(place);
        (type.isTextual() ? List.of(type) : type).forEach(name -> lines.add(place + " is " + name.asText()));
        schema.path("enum").forEach(value -> lines.add(place + " may be " + value));
        schema.path("properties")
                .properties()
                .forEach(field -> addSchema(place + "." + field.getKey(), field.getValue()));
        combinations.forEach(key -> schema.path(key).forEach(part -> addSchema(place, part)));
        if (schema.has("items")) {
            addSchema(place + "[]", schema.get("items"));
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref")
                ? resolved(document.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }
}
