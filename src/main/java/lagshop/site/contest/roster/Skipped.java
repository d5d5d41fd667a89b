package lagshop.site.contest.roster;

/** A row of a class list that is not imported, and why. */
public record Skipped(String row, String reason) {}
