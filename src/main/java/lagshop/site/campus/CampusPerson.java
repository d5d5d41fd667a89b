package lagshop.site.campus;

import java.util.Locale;
import lagshop.site.contest.PersonIds;

/**
 * Somebody whom a provider or an LMS vouches for. They are their provider and subject, and nothing else.
 *
 * @param name empty if it is withheld
 * @param trustedId the value of the claim that the admin trusts, in lower case; empty if there is none
 */
public record CampusPerson(String provider, String providerName, String subject, String name, String trustedId) {
    /** Begins an LMS's provider, and no sign-on's, which is a web address. */
    public static final String LMS_PREFIX = "lti ";

    public CampusPerson {
        trustedId = trustedId.length() > PersonIds.MAX_LENGTH ? "" : trustedId.toLowerCase(Locale.ROOT);
    }
}
