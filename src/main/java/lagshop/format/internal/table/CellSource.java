package lagshop.format.internal.table;

/** Where cells come from, which decides how a message points at one and how far "1.234" can be trusted. */
public enum CellSource {
    COMMAS,
    /** The separator of the countries that write a decimal comma. */
    SEMICOLONS,
    /** Tabs or bars. */
    COLUMNS,
    SPACES,
    SHEET,
    /** An array in JSON, with a row for each item. */
    ITEMS,
    /** A row for each key, which holds the key and then its values. */
    LISTS;

    /** Whether the cells come from arrays or keys, which have no comments, titles or totals among them. */
    public boolean isStructured() {
        return this == ITEMS || this == LISTS;
    }

    public String row(int line) {
        return switch (this) {
            case SHEET -> "row " + line;
            case ITEMS -> "item " + line;
            case LISTS -> "list " + line;
            case COMMAS, SEMICOLONS, COLUMNS, SPACES -> "line " + line;
        };
    }

    /** The column counts from 0. */
    public String cell(int line, int column) {
        return switch (this) {
            case SHEET -> "cell " + letters(column) + line;
            case LISTS -> "value " + column;
            case ITEMS -> row(line);
            case COMMAS, SEMICOLONS, COLUMNS, SPACES -> row(line) + ", column " + (column + 1);
        };
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
