package lagshop.site.campus.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import lagshop.site.campus.Claims;

/** What somebody is in a course. Roles in the institution or the system count for nothing. */
enum CourseRole {
    TEACHER,
    STUDENT,
    /** Canvas's Student View: a teacher, whose trials must not become a reference. */
    TEST_STUDENT,
    NONE;

    /** The long spelling, the short one, and LTI 1.1's. */
    private static final String IN_COURSE =
            "(http://purl\\.imsglobal\\.org/vocab/lis/v2/membership[#/]|urn:lti:role:ims/lis/)?";

    static CourseRole of(JsonNode claim) {
        List<String> roles = Claims.texts(claim);
        if (roles.contains("http://purl.imsglobal.org/vocab/lti/system/person#TestUser")) {
            return TEST_STUDENT;
        }
        if (has(roles, "Instructor|TeachingAssistant")) {
            return TEACHER;
        }
        return has(roles, "Learner") ? STUDENT : NONE;
    }

    private static boolean has(List<String> roles, String names) {
        return roles.stream().anyMatch(role -> role.matches(IN_COURSE + "(" + names + ")([#/]\\w+)?"));
    }
}
