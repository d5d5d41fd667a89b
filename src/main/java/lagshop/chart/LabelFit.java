package lagshop.chart;

/** Whether a label fits depends on the reader's screen, so a label carries the chart width that it needs as a class. */
final class LabelFit {
    /** The widths of the plotting area, in pixels, from which chart.css shows fit-0, fit-1 and so on. */
    static final int[] WIDTHS = {270, 440, 620, 860, 1150};

    private static final double CHARACTER_WIDTH = 8.5;
    private static final double LINE_HEIGHT = 11.5;

    private LabelFit() {}

    /** The class for a text that has this share of the chart's width to itself. */
    static String of(String text, double percent) {
        return "fit-" + tier(width(text) + 3, percent);
    }

    /** The classes for a name in a bar. A short one stands upright where it has no room to lie flat. */
    static String ofName(String name, double percent) {
        int flat = tier(width(name) + 3, percent);
        int upright = name.length() <= 4 ? Math.min(flat, tier(LINE_HEIGHT, percent)) : flat;
        return "fit-" + upright + (upright < flat ? " flat-" + flat : "");
    }

    private static int tier(double pixels, double percent) {
        int tier = 0;
        while (tier < WIDTHS.length && WIDTHS[tier] * percent / 100 < pixels) {
            tier++;
        }
        return tier;
    }

    /** An estimate, in pixels. East Asian characters and emoji take twice the room. */
    static double width(String text) {
        int cells = 0;
        for (int index = 0; index < text.length(); index++) {
            char unit = text.charAt(index);
            cells += unit >= 0x2E80 && !Character.isSurrogate(unit) ? 2 : 1;
        }
        return cells * CHARACTER_WIDTH;
    }
}
