package lagshop.chart;

/** Writes markup. Every string passes through one escaping method. */
final class Svg {
    private final StringBuilder out = new StringBuilder(16_384);

    /** Starts a tag; follow it with attributes, and end it with {@link #end}, {@link #enter} or {@link #text}. */
    Svg tag(String name, String classes) {
        out.append('<').append(name);
        return classes.isEmpty() ? this : set("class", classes);
    }

    Svg set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    Svg set(String attribute, double value) {
        out.append(' ').append(attribute).append("=\"");
        appendNumber(out, value);
        out.append('"');
        return this;
    }

    Svg percent(String attribute, double value) {
        out.append(' ').append(attribute).append("=\"");
        appendNumber(out, value);
        out.append("%\"");
        return this;
    }

    void end() {
        out.append("/>");
    }

    Svg enter() {
        out.append('>');
        return this;
    }

    Svg leave(String name) {
        out.append("</").append(name).append('>');
        return this;
    }

    /** Ends the open tag with this text as its content. */
    Svg text(String text) {
        out.append('>');
        escape(text);
        return this;
    }

    Svg markup(String trusted) {
        out.append(trusted);
        return this;
    }

    void title(String text) {
        tag("title", "").text(text).leave("title");
    }

    void label(String classes, double xPercent, double y, String text) {
        tag("text", classes).percent("x", xPercent).set("y", y).text(text).leave("text");
    }

    void line(String classes, double fromPercent, double fromY, double toPercent, double toY) {
        tag("line", classes).percent("x1", fromPercent).set("y1", fromY);
        percent("x2", toPercent).set("y2", toY).end();
    }

    /** A box is never quite without width, since it would then lose its outline too. */
    void box(String classes, double fromPercent, double toPercent, double y, double height) {
        tag("rect", classes).percent("x", fromPercent).set("y", y);
        percent("width", Math.max(toPercent - fromPercent, 0.01))
                .set("height", height)
                .end();
    }

    /** A path takes no percentages, so this opens a box of 100 by 100 that is stretched over the whole width. */
    void stretched(String classes, double y, double height) {
        tag("svg", classes)
                .set("y", y)
                .percent("width", 100)
                .set("height", height)
                .set("overflow", "visible");
        set("viewBox", "0 0 100 100").set("preserveAspectRatio", "none").enter();
    }

    /** Two decimals at most, in any locale, and far faster than a formatter. */
    static void appendNumber(StringBuilder to, double value) {
        long hundredths = Math.round(value * 100);
        if (hundredths < 0) {
            to.append('-');
            hundredths = -hundredths;
        }
        to.append(hundredths / 100);
        if (hundredths % 100 != 0) {
            to.append('.').append(hundredths / 10 % 10);
            if (hundredths % 10 != 0) {
                to.append(hundredths % 10);
            }
        }
    }

    static String shorten(String text, int characters) {
        return text.length() <= characters || text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
    }

    private void escape(String text) {
        for (int index = 0; index < text.length(); ) {
            int point = text.codePointAt(index);
            index += Character.charCount(point);
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append(' ');
                default -> {
                    if (isAllowedInXml(point)) {
                        out.appendCodePoint(point);
                    }
                }
            }
        }
    }

    private static boolean isAllowedInXml(int point) {
        return point >= ' ' && (point < 0xD800 || (point > 0xDFFF && point != 0xFFFE && point != 0xFFFF));
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
