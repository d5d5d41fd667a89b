package lagshop.model;

/** The two machines, in the order in which every job visits them. */
public enum Machine {
    FIRST,
    SECOND;

    /** 1 or 2, as people count. */
    public int number() {
        return this == FIRST ? 1 : 2;
    }
}
