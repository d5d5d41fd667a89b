package lagshop.site.campus.platform;

import java.util.List;

/** What the site may ask of an LMS's services. */
public enum Scope {
    SCORE("lti-ags/scope/score", "send grades"),
    LINE_ITEM("lti-ags/scope/lineitem", "manage gradebook columns"),
    READ_LINE_ITEM("lti-ags/scope/lineitem.readonly", "read gradebook columns"),
    MEMBERS("lti-nrps/scope/contextmembership.readonly", "read class lists");

    private final String path;
    private final String purpose;

    Scope(String path, String purpose) {
        this.path = path;
        this.purpose = purpose;
    }

    public String uri() {
        return Tool.SPEC + path;
    }

    /** Whether it is among scopes with spaces between them. */
    public boolean isIn(String scopes) {
        return List.of(scopes.split(" ")).contains(uri());
    }

    public String refusal(Platform platform) {
        return platform.name() + " does not let Lagshop " + purpose
                + ". Its admin can allow that in the tool's settings.";
    }
}
