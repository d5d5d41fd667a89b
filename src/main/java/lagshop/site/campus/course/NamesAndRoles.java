package lagshop.site.campus.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.campus.Claims;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.Scope;
import lagshop.site.campus.platform.Services;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.PersonIds;
import lagshop.site.contest.roster.ListedPerson;
import lagshop.site.contest.roster.RosterFile;
import lagshop.site.contest.roster.Skipped;
import lagshop.site.error.Refusal;

/** Reads a course's students through Names and Role Provisioning Services. */
public record NamesAndRoles(Services services) {
    private static final String MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    record ClassList(List<ListedPerson> students, List<Skipped> skipped) {}

    ClassList read(Platform platform, LmsCourse course) {
        if (course.membersUrl().isEmpty()) {
            throw Refusal.conflict(Scope.MEMBERS.refusal(platform) + " Then open the link in the course again.");
        }
        // Pages may overlap when somebody enrols meanwhile.
        Map<String, ListedPerson> students = new LinkedHashMap<>();
        List<Skipped> skipped = new ArrayList<>();
        services.eachPage(
                platform,
                course.reach(platform),
                Scope.MEMBERS,
                course.membersUrl(),
                MEDIA_TYPE,
                "the class list",
                page -> {
                    if (!page.path("members").isArray()) {
                        throw Outbound.failure(platform.name() + " answered with something that is no class list.");
                    }
                    for (JsonNode member : page.path("members")) {
                        String subject = Claims.id(member.path("user_id"));
                        objection(member, subject)
                                .ifPresentOrElse(
                                        reason -> skipped.add(new Skipped(
                                                Claims.name(member).isEmpty() ? subject : Claims.name(member), reason)),
                                        () -> students.put(
                                                subject,
                                                person(
                                                        platform,
                                                        subject,
                                                        member,
                                                        member.path("lis_person_sourcedid"),
                                                        member.path("ext_user_username"))));
                    }
                    if (students.size() > RosterFile.MAX_STUDENTS || skipped.size() > RosterFile.MAX_STUDENTS) {
                        throw new BadInputException("The course has more than the limit of "
                                + Counts.grouped(RosterFile.MAX_STUDENTS) + " students.");
                    }
                });
        return new ClassList(List.copyOf(students.values()), skipped);
    }

    private static Optional<String> objection(JsonNode member, String subject) {
        String status = Claims.text(member.path("status"));
        if (!status.isEmpty() && !status.equalsIgnoreCase("Active")) {
            return Optional.of("Not active in the course.");
        }
        return switch (CourseRole.of(member.path("roles"))) {
            case TEACHER -> Optional.of("Teaches the course.");
            case TEST_STUDENT -> Optional.of("The LMS's test student.");
            case NONE -> Optional.of("Not a student of the course.");
            case STUDENT -> subject.isEmpty() ? Optional.of("The LMS gives no id.") : Optional.empty();
        };
    }

    /** A member of a list, or whoever launches: both give name and e-mail alike. */
    static ListedPerson person(
            Platform platform, String subject, JsonNode person, JsonNode identifier, JsonNode login) {
        String email = Claims.text(person.path("email"));
        Map<IdKind, String> ids = new HashMap<>(Map.of(
                IdKind.IDENTIFIER,
                Claims.text(identifier),
                IdKind.LOGIN,
                Claims.text(login),
                IdKind.EMAIL,
                PersonIds.isEmail(email) ? email : ""));
        ids.values().removeIf(id -> id.length() > PersonIds.MAX_LENGTH || id.startsWith("$"));
        ids.put(IdKind.LMS, platform.rosterId(subject));
        return new ListedPerson(Claims.name(person), new PersonIds(ids), "");
    }
}
