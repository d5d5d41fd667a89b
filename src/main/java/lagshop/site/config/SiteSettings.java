package lagshop.site.config;

import java.time.Clock;
import lagshop.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How the server meets the network.
 *
 * @param port 0 for any free one
 * @param baseUrl the address that users see, if a proxy stands in front
 * @param trustProxy whether to believe X-Forwarded-For and X-Forwarded-Proto
 * @param searchWorkers how many background tasks may run at once; 0 leaves them to other nodes
 * @param anonymousQuotaBytes how much all uploads made without an account may take up together
 * @param keptBackups how many daily backups to keep; 0 makes none
 */
public record SiteSettings(
        String host,
        int port,
        @Nullable String baseUrl,
        boolean trustProxy,
        boolean rateLimits,
        int searchWorkers,
        long anonymousQuotaBytes,
        int keptBackups,
        Clock clock) {
    public SiteSettings {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("The port is " + port + "; expected 0 to 65535.");
        }
        if (searchWorkers < 0 || anonymousQuotaBytes < 0 || keptBackups < 0) {
            throw new BadInputException("--workers, --anonymous-quota and --keep-backups take no number below 0.");
        }
        if (baseUrl != null) {
            if (!baseUrl.matches("https?://[^/?#@\\s]+/?")) {
                throw new BadInputException("The base URL is " + baseUrl
                        + "; expected a scheme and a host with no path, such as https://lagshop.example.edu.");
            }
            baseUrl = baseUrl.replaceFirst("/$", "");
        }
    }
}
