package lagshop.site.campus;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.site.text.Texts;

/** The servers that belong to one registration. No call goes anywhere else. */
public record Reach(Set<String> origins) {
    public static Reach of(String... addresses) {
        return new Reach(Stream.of(addresses).map(Addresses::origin).collect(Collectors.toSet()));
    }

    /** With the servers that the registered system itself names. One elsewhere cannot name this machine. */
    public Reach with(String... named) {
        boolean local = origins.stream()
                .flatMap(origin -> Addresses.parse(origin).stream())
                .anyMatch(Addresses::isLoopback);
        Set<String> all = new HashSet<>(origins);
        for (String address : named) {
            Addresses.parse(address)
                    .filter(uri -> local || !Addresses.isLocal(uri))
                    .ifPresent(uri -> all.add(Addresses.origin(address)));
        }
        return new Reach(all);
    }

    /** The address, or a refusal if it is not on one of these servers. */
    public URI require(String address) {
        return Addresses.parse(address)
                .filter(uri -> origins.contains(Addresses.origin(address)))
                .orElseThrow(() ->
                        Outbound.failure("The address \"" + Texts.shortened(address.replaceFirst("(?s)\\?.*", ""), 80)
                                + "\" does not belong to the registration, so it was not called."));
    }
}
