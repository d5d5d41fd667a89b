package lagshop.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.internal.Ratios;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;
import lagshop.solve.internal.WorstCases;

/** Curves and points on two numeric axes. The methods add to this plot and return it. */
public final class Plot implements Chart {
    private static final int TOP = 34;
    private static final int AREA = 290;
    private static final int FILE_WIDTH = 800;

    /** The styles of a theorem's curve, and of the paper's weaker one. */
    private static final int LIMIT = -1;

    private static final int PAPER = -2;

    /** Each series has a shape as well as a colour. The last three are hollow, so that they hide none with the same values. */
    private static final List<String> SHAPES = List.of(
            "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
            "M-4-4h8v8h-8z",
            "M0-5.5 5.5 4.5h-11z",
            "M0-7 7 0 0 7-7 0z",
            "M0 7 7-5h-14z",
            "M-6-6 6 6M6-6-6 6");

    /** A place in the plot, with the words that it shows on hover. */
    public record Point(double x, double y, String words) {}

    private record Series(String name, int style, List<Point> points, boolean joined, boolean dotted) {
        String classes() {
            return style == LIMIT ? "limit" : style == PAPER ? "weaker-limit" : "style-" + style;
        }
    }

    private final String description;
    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();
    private final List<Point> callouts = new ArrayList<>();
    private final DoubleSummaryStatistics included = new DoubleSummaryStatistics();
    private BigDecimal finestStep = BigDecimal.ZERO;
    private List<Point> xTicks = List.of();

    public Plot(String description, String xTitle, String yTitle) {
        this.description = description;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** SPECIAL's two curves from q = 0 to 1, ready for points: the paper's guarantee ρ, and the exact worst case σ. */
    public static Plot ofGuarantee(String description) {
        // σ jumps at q = 0, so its curve begins just after that, and q = 0 gets a point of its own.
        Fraction nearZero = Fraction.of(1, 100_000);
        Point equalTimes = new Point(0, WorstCases.ofSpecial(Fraction.ONE).approximate(), "σ = √2 for a = b");
        return new Plot(description, "q = (a − b) / a", "ratio")
                .add(new Series(
                        "the paper's guarantee ρ(q)",
                        PAPER,
                        curve(q -> Special.guarantee(q).approximate()),
                        true,
                        false))
                .limit(
                        "SPECIAL's exact worst case σ",
                        curve(q -> WorstCases.ofSpecial(Fraction.ONE.minus(q.max(nearZero)))
                                .approximate()))
                .add(new Series("", LIMIT, List.of(equalTimes), false, true));
    }

    private static List<Point> curve(ToDoubleFunction<Fraction> ofQ) {
        return IntStream.rangeClosed(0, 200)
                .mapToObj(step -> new Point(step / 200.0, ofQ.applyAsDouble(Fraction.of(step, 200)), ""))
                .toList();
    }

    /** The same curves with the certified ratio on it; empty unless the instance has fixed times. */
    public static Optional<Plot> ofGuarantee(Certificate certificate) {
        return certificate.imbalance().map(q -> {
            String ratio = "certified " + Ratios.text(certificate.ratio());
            Fraction rho = Special.guarantee(q);
            String limit = "ρ(" + q + ") = " + Ratios.text(rho);
            Point point = new Point(q.approximate(), certificate.ratio().approximate(), ratio);
            Plot plot = ofGuarantee("The guarantee's curve with this instance: " + limit + ", " + ratio)
                    .points(
                            Algorithm.find(certificate.algorithm())
                                            .map(Algorithm::title)
                                            .orElse("the schedule") + " on this instance",
                            0,
                            List.of(point))
                    .callout(point);
            // Two labels that close would cover each other.
            return rho.approximate() - point.y() < 0.06
                    ? plot
                    : plot.callout(new Point(point.x(), rho.approximate(), limit));
        });
    }

    /** A line in the text's colour, with the area under it shaded: what a theorem allows. */
    public Plot limit(String name, List<Point> points) {
        return add(new Series(name, LIMIT, points, true, false));
    }

    /** Loose points, in one of six styles from 0. */
    public Plot points(String name, int style, List<Point> points) {
        return add(new Series(name, style, points, false, true));
    }

    /** Joined points, in one of six styles from 0. */
    public Plot line(String name, int style, List<Point> points) {
        return add(new Series(name, style, points, true, points.size() <= 40));
    }

    /** Rings a place and writes its words beside it. */
    public Plot callout(Point point) {
        callouts.add(point);
        return this;
    }

    /** Makes the upward axis reach this value, whatever the points. */
    public Plot including(double y) {
        included.accept(y);
        return this;
    }

    /** Keeps the ticks across on whole numbers. */
    public Plot counting() {
        finestStep = BigDecimal.ONE;
        return this;
    }

    /** Labels the axis across at these points' x, with their words, in place of round numbers. */
    public Plot ticks(List<Point> ticks) {
        xTicks = List.copyOf(ticks);
        return this;
    }

    private Plot add(Series next) {
        if (!next.points().isEmpty()) {
            series.add(next);
        }
        return this;
    }

    @Override
    public String inline() {
        return draw().inline();
    }

    @Override
    public String file() {
        return draw().file(FILE_WIDTH);
    }

    private Axis range(ToDoubleFunction<Point> coordinate, DoubleSummaryStatistics also) {
        DoubleSummaryStatistics values = series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        values.combine(also);
        return values.getCount() == 0 ? new Axis(0, 1) : new Axis(values.getMin(), values.getMax());
    }

    private Drawing draw() {
        Axis across = range(Point::x, new DoubleSummaryStatistics());
        Axis values = range(Point::y, included);
        BigDecimal step = values.step(7);
        double size = step.doubleValue();
        Axis up = new Axis(size * Math.floor(values.from() / size + 1e-9), size * Math.ceil(values.to() / size - 1e-9));
        Svg svg = new Svg();
        drawAxes(svg, across, up, step);
        List<Drawing.Key> legend = new ArrayList<>();
        for (Series one : series) {
            svg.tag("g", "series " + one.classes()).enter();
            drawSeries(svg, one, across, up);
            svg.leave("g");
            if (!one.name().isEmpty()) {
                legend.add(key(one));
            }
        }
        for (Point point : callouts) {
            double x = across.percent(point.x());
            svg.tag("circle", "ring")
                    .percent("cx", x)
                    .set("cy", y(up, point))
                    .set("r", 8)
                    .end();
            // A label stays clear of the curve ρ by lying above it near its peak, and under it elsewhere.
            boolean nearPeak = x > 25 && x < 50 && up.percent(point.y()) > 80;
            boolean leftwards = x > 37 && !nearPeak;
            double y = y(up, point) + (nearPeak || up.percent(point.y()) < 10 ? -14 : 20);
            svg.tag("text", leftwards ? "strong haloed end" : "strong haloed")
                    .percent("x", x)
                    .set("y", y);
            svg.set("dx", leftwards ? -10 : 10).text(point.words()).leave("text");
        }
        return new Drawing("plot", description, svg.toString(), TOP + AREA + 48, legend);
    }

    private static double y(Axis up, Point point) {
        return TOP + AREA * (1 - up.percent(point.y()) / 100);
    }

    private void drawAxes(Svg svg, Axis across, Axis up, BigDecimal step) {
        if (xTicks.isEmpty()) {
            across.draw(svg, TOP, TOP + AREA, finestStep);
        }
        svg.tag("g", "axis").set("aria-hidden", "true").enter();
        for (Point tick : xTicks) {
            double x = across.percent(tick.x());
            svg.line("grid", x, TOP, x, TOP + AREA + 5);
            svg.label("middle", x, TOP + AREA + 20, tick.words());
        }
        for (Axis.Tick tick : up.ticks(step)) {
            double y = y(up, new Point(0, tick.value(), ""));
            svg.line("grid", 0, y, 100, y);
            String label = tick.label().length() <= 6
                    ? tick.label()
                    : String.format(Locale.ROOT, "%.2e", tick.value()).replaceAll("e\\+?0?", "e");
            svg.tag("text", "end").set("x", -10).set("y", y + 4).text(label).leave("text");
        }
        svg.line("rule", 0, TOP + AREA, 100, TOP + AREA);
        svg.tag("text", "").set("x", -34).set("y", 12).text(yTitle).leave("text");
        svg.label("middle", 50, TOP + AREA + 42, xTitle);
        svg.leave("g");
    }

    private static void drawSeries(Svg svg, Series one, Axis across, Axis up) {
        if (one.joined()) {

            StringBuilder path = new StringBuilder();
            for (Point point : one.points()) {
                Svg.appendNumber(path.append(path.isEmpty() ? 'M' : 'L'), across.percent(point.x()));
                Svg.appendNumber(path.append(' '), 100 - up.percent(point.y()));
            }
            svg.stretched("", TOP, AREA);
            if (one.style() == LIMIT) {
                svg.tag("path", "area").set("d", path + "V100H0Z").end();
            }
            svg.tag("path", "curve").set("d", path.toString()).end();
            svg.leave("svg");
        }
        for (Point point : one.dotted() ? one.points() : List.<Point>of()) {
            svg.tag("svg", "point").percent("x", across.percent(point.x())).set("y", y(up, point));
            svg.set("overflow", "visible").enter().title(point.words());
            svg.tag("path", "dot")
                    .set("d", SHAPES.get(Math.max(0, one.style())))
                    .end();
            svg.leave("svg");
        }
    }

    private static Drawing.Key key(Series one) {
        return new Drawing.Key(
                "<g class=\"" + one.classes() + "\">"
                        + (one.joined() ? "<path class=\"curve\" d=\"M0 7H26\"/>" : "")
                        + (one.dotted()
                                ? "<path class=\"dot\" transform=\"translate(13 7)\" d=\""
                                        + SHAPES.get(Math.max(0, one.style())) + "\"/>"
                                : "")
                        + "</g>",
                one.name());
    }
}
