package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lagshop.model.BadInputException;
import lagshop.site.text.Texts;

/** The web addresses of campus systems. */
public final class Addresses {
    public static final int MAX_LENGTH = 2000;

    private Addresses() {}

    /** An https address, or a plain one on this machine; anything else is refused in words that name {@code what}. */
    public static String checked(String what, String typed) {
        String text = typed.strip();
        if (parse(text).isEmpty()) {
            throw new BadInputException(
                    what + (text.isEmpty() ? " is missing" : " is \"" + Texts.shortened(text, 80) + "\"")
                            + "; expected an https:// address with no user name and no #. Only localhost may use http://.");
        }
        return text;
    }

    static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(uri -> text.length() <= MAX_LENGTH && uri.getHost() != null && uri.getPort() <= 65_535)
                    .filter(uri -> uri.getRawUserInfo() == null && uri.getRawFragment() == null)
                    .filter(uri -> "https".equalsIgnoreCase(uri.getScheme())
                            || ("http".equalsIgnoreCase(uri.getScheme()) && isLoopback(uri)));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    static boolean isLoopback(URI uri) {
        return uri.getHost().matches("(?i)(.+\\.)?localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");
    }

    /** This machine or its link, in any spelling of an address. No name is looked up. */
    static boolean isLocal(URI uri) {
        if (!uri.getHost().matches("\\[.*]|[0-9]{1,9}|[0-9]{1,3}(\\.[0-9]{1,3}){3}")) {
            return isLoopback(uri);
        }
        try {
            return Arrays.stream(InetAddress.getAllByName(uri.getHost()))
                    .anyMatch(address ->
                            address.isLoopbackAddress() || address.isAnyLocalAddress() || address.isLinkLocalAddress());
        } catch (UnknownHostException malformed) {
            return true;
        }
    }

    /** Scheme, host and port, in one spelling; empty for what is no web address. */
    public static String origin(String address) {
        return address.toLowerCase(Locale.ROOT)
                .replaceFirst("(?s)^(https?://[^/?#]+)?.*", "$1")
                .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    }

    /** Keeps the query that the address has. */
    public static String withQuery(String address, Map<String, String> parameters) {
        return address + (address.contains("?") ? "&" : "?") + encoded(parameters);
    }

    static String encoded(Map<String, String> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(parameter -> parameter.getKey() + "="
                                + URLEncoder.encode(parameter.getValue(), UTF_8).replace("+", "%20"))
                        .collect(joining("&"));
    }
}
