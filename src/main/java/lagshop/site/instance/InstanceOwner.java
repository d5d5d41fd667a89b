package lagshop.site.instance;

/** Whose an instance is, and so who can reach it. */
public sealed interface InstanceOwner {
    InstanceOwner PUBLIC = new Public();

    /** Anyone who has its link. */
    record Public() implements InstanceOwner {}

    /** It has no link of its own. */
    record OfContest(String contestId) implements InstanceOwner {}
}
