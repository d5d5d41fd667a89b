package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import lagshop.site.text.Json;

/** A server on a free loopback port. To a browser it is another site than Lagshop, which is at 127.0.0.1. */
final class Listener implements AutoCloseable {
    /** @param fields those of the query and of a form */
    record Asked(
            String method, String path, Map<String, String> fields, Map<String, List<String>> headers, String body) {
        String field(String name) {
            return fields.getOrDefault(name, "");
        }

        String header(String name) {
            return String.join(",", requireNonNullElse(headers.get(name), List.of()));
        }

        JsonNode json() {
            return Json.read(body, JsonNode.class);
        }
    }

    record Said(int status, String body, Map<String, String> headers) {
        static Said json(int status, Object value) {
            return new Said(status, Json.write(value), Map.of("Content-Type", "application/json"));
        }

        static Said html(String body) {
            return new Said(
                    200,
                    "<!DOCTYPE html><title>LMS</title><link rel=icon href=data:,>" + body,
                    Map.of("Content-Type", "text/html; charset=utf-8"));
        }

        Said with(String header, String value) {
            Map<String, String> all = new HashMap<>(headers);
            all.put(header, value);
            return new Said(status, body, all);
        }
    }

    final List<Asked> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    Listener(Function<Asked, Said> handler) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> answer(exchange, handler));
        server.start();
    }

    /** One that nobody should call. */
    static Listener bystander() {
        return new Listener(asked -> Said.json(200, Map.of()));
    }

    private void answer(HttpExchange exchange, Function<Asked, Said> handler) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Map<String, String> fields =
                fields(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        if ("application/x-www-form-urlencoded"
                .equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
            fields.putAll(fields(body));
        }
        Asked asked = new Asked(
                exchange.getRequestMethod(),
                exchange.getRequestURI().getPath(),
                fields,
                exchange.getRequestHeaders(),
                body);
        requests.add(asked);
        Said said = handler.apply(asked);
        said.headers().forEach(exchange.getResponseHeaders()::add);
        byte[] bytes = said.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(said.status(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    static Map<String, String> fields(String encoded) {
        Map<String, String> fields = new HashMap<>();
        Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> fields.put(pair[0], URLDecoder.decode(pair[1], UTF_8)));
        return fields;
    }

    String url(String path) {
        return "http://localhost:" + server.getAddress().getPort() + path;
    }

    long count(String pathPattern) {
        return requests.stream()
                .filter(asked -> asked.path().matches(pathPattern))
                .count();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
