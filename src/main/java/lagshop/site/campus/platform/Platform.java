package lagshop.site.campus.platform;

import java.util.List;
import java.util.Optional;
import lagshop.model.Digests;
import lagshop.site.campus.CampusPerson;
import lagshop.site.campus.Reach;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.Member;

/**
 * One registration with an LMS.
 *
 * @param audience whom our assertions address; empty for the token URL
 * @param deployments empty to admit any
 * @param trustsIdentifier whether a launch's student number takes over a roster's account
 * @param realm the same for registrations whose subjects are the same people
 */
public record Platform(
        String id,
        String name,
        String issuer,
        String clientId,
        String authorizationUrl,
        String tokenUrl,
        String keysUrl,
        String audience,
        List<String> deployments,
        boolean trustsIdentifier,
        String realm) {
    /** Unrelated Canvas servers share an issuer, but not their keys. */
    static String realm(String issuer, String keysUrl) {
        return Digests.hex(issuer + " " + keysUrl).substring(0, 16);
    }

    /** What its people's identities are stored under. */
    public String provider() {
        return CampusPerson.LMS_PREFIX + realm;
    }

    public boolean admits(String deployment) {
        return deployments.isEmpty() || deployments.contains(deployment);
    }

    public Reach reach() {
        return Reach.of(authorizationUrl, tokenUrl, keysUrl).with(issuer);
    }

    /** A user's id as rosters keep it, where another LMS may have used the same number. */
    public String rosterId(String subject) {
        return realm.substring(0, 8) + ":" + subject;
    }

    /** The id by which this LMS knows the student. */
    public Optional<String> subjectOf(Member member) {
        return Optional.of(member.ids().get(IdKind.LMS))
                .filter(id -> id.startsWith(rosterId("")))
                .map(id -> id.substring(rosterId("").length()));
    }
}
