package lagshop.site.campus.grades;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.Call;
import lagshop.site.campus.Claims;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.course.CourseContest;
import lagshop.site.campus.course.LmsCourse;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.Scope;
import lagshop.site.campus.platform.Services;
import lagshop.site.contest.Contest;

/** Gives a gradebook column to a contest whose links have none. */
record LineItems(Services services) {
    private static final String ONE = "application/vnd.ims.lis.v2.lineitem+json";
    private static final String LIST = "application/vnd.ims.lis.v2.lineitemcontainer+json";

    /** Looks first, since an earlier request may have made it although its answer was lost. */
    String findOrMake(Contest contest, CourseContest tied) {
        Platform platform = tied.platform();
        LmsCourse course = tied.course();
        if (course.lineItemsUrl().isEmpty() || !Scope.LINE_ITEM.isIn(course.gradeScopes())) {
            throw Outbound.failure("The link has no column in the gradebook, and " + Scope.LINE_ITEM.refusal(platform)
                    + " Or let the link accept grades. Then open it again.");
        }
        List<JsonNode> found = new ArrayList<>();
        services.eachPage(
                platform,
                tied.reach(),
                Scope.LINE_ITEM,
                Addresses.withQuery(course.lineItemsUrl(), Map.of("resource_id", contest.id())),
                LIST,
                "the gradebook's columns",
                page -> page.valueStream()
                        .filter(item -> Claims.text(item.path("resourceId")).equals(contest.id()))
                        .limit(1)
                        .forEach(found::add));
        if (found.isEmpty()) {
            // Canvas refuses the resourceLinkId of a link that is no assignment.
            Map<String, Object> column =
                    Map.of("label", contest.title(), "scoreMaximum", 100, "resourceId", contest.id());
            found.add(services.call(
                            platform,
                            tied.reach(),
                            Scope.LINE_ITEM,
                            Call.post(course.lineItemsUrl(), ONE, column).with("Accept", ONE))
                    .require("a new gradebook column"));
        }
        return tied.reach().require(Claims.text(found.get(0).path("id"))).toString();
    }
}
