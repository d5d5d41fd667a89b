package lagshop.chart;

import java.util.List;

/**
 * A chart's finished content, and the two frames that can go around it.
 *
 * @param kind the chart's CSS classes
 * @param description what a screen reader says
 */
record Drawing(String kind, String description, String body, double height, List<Key> legend) {
    private static final int MARGIN = 20;
    private static final int GUTTER = 96;
    private static final int KEY_WIDTH = 32;
    private static final int KEY_HEIGHT = 24;

    /** A legend's entry. The sample is markup for a box of 26 by 14 pixels. */
    record Key(String sample, String words) {
        static Key line(String classes, String words) {
            return new Key("<path class=\"" + classes + "\" d=\"M0 7H26\" stroke-width=\"3\"/>", words);
        }

        static Key box(String classes, String words) {
            return new Key("<path class=\"" + classes + "\" d=\"M3 2H23V12H3Z\"/>", words);
        }
    }

    String inline() {
        Svg svg = new Svg();
        svg.tag("div", "chart " + kind).enter();
        svg.tag("svg", "canvas").set("height", height).set("role", "group").set("aria-label", description);
        if (kind.startsWith("gantt")) {
            svg.set("tabindex", 0);
        }
        svg.enter().markup(body).leave("svg");
        svg.tag("ul", "chart-legend").enter();
        for (Key key : legend) {
            svg.tag("li", "").enter();
            svg.tag("svg", "").set("width", 26).set("height", 14).set("aria-hidden", "true");
            svg.enter().markup(key.sample()).leave("svg");
            svg.tag("span", "").text(key.words()).leave("span").leave("li");
        }
        return svg.leave("ul").leave("div").toString();
    }

    String file(int width) {
        Svg keys = new Svg();
        double x = GUTTER;
        double y = MARGIN + height + 8;
        for (Key key : legend) {
            double needed = KEY_WIDTH + 0.85 * LabelFit.width(key.words()) + 20;
            if (x > GUTTER && x + needed > width) {
                x = GUTTER;
                y += KEY_HEIGHT;
            }
            keys.tag("svg", "").set("x", x).set("y", y).enter().markup(key.sample());
            keys.tag("text", "note").set("x", KEY_WIDTH).set("y", 12).text(key.words());
            keys.leave("text").leave("svg");
            x += needed;
        }
        long total = Math.round(y + KEY_HEIGHT + MARGIN / 2.0);
        Svg svg = new Svg();
        svg.tag("svg", "chart " + kind).set("xmlns", "http://www.w3.org/2000/svg");
        svg.set("viewBox", "0 0 " + width + " " + total)
                .set("width", width)
                .set("height", (double) total)
                .enter();
        svg.title(description);
        svg.tag("style", "").text(Styles.EMBEDDED).leave("style");
        svg.box("backdrop", 0, 100, 0, (double) total);
        svg.tag("svg", "").set("x", GUTTER).set("y", MARGIN).set("width", width - GUTTER - 2 * MARGIN);
        svg.set("height", height)
                .set("overflow", "visible")
                .enter()
                .markup(body)
                .leave("svg");
        return svg.markup(keys.toString()).leave("svg").markup("\n").toString();
    }
}
