package lagshop.chart;

import java.math.BigDecimal;
import lagshop.certificate.Certificate;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;

/**
 * A certificate as three bars under the time axis: the lower bound, the optimum's range and the guarantee's ceiling.
 *
 * @param bestKnown the least makespan that is known, where the range ends
 */
record CertificateBand(Certificate certificate, BigDecimal bestKnown) {
    static final int HEIGHT = 122;
    private static final int ROW = 40;
    private static final int BAR = 10;

    /** The axis ends at most this far beyond the makespan, and a ceiling that lies further gets a break in its bar. */
    private static final double OVERHANG = 1.07;

    double axisEnd() {
        return Math.min(
                ceiling().doubleValue(), OVERHANG * certificate.makespan().doubleValue());
    }

    /** The guarantee times the lower bound, rounded up to two places beyond the instance's own. */
    private BigDecimal ceiling() {
        return Times.plain(certificate
                .guarantee()
                .times(certificate.bounds().ticks())
                .roundedUp(2)
                .movePointLeft(certificate.instance().decimals()));
    }

    void paint(Svg svg, Axis axis, double axisY, double top) {
        String bound = Times.text(certificate.lowerBound());
        double boundX = axis.percent(certificate.lowerBound().doubleValue());
        double makespanX = axis.percent(certificate.makespan().doubleValue());
        double ceilingX = axis.percent(ceiling().doubleValue());
        double bar = top + 22;
        if (shows(axis, certificate.lowerBound(), certificate.lowerBound())) {
            svg.line("bound", boundX, top, boundX, bar + ROW + BAR);
        }
        if (shows(axis, certificate.makespan(), certificate.makespan())) {
            svg.line("makespan", makespanX, axisY, makespanX, axisY + 6);
            svg.line("makespan", makespanX, top, makespanX, bar + 2 * ROW + BAR);
        }
        svg.box("below-bound", 0, boundX, bar, BAR);
        svg.box("lane", 0, 100, bar + ROW, BAR);
        if (shows(axis, certificate.lowerBound(), bestKnown)) {
            svg.box("optimum", boundX, axis.percent(bestKnown.doubleValue()), bar + ROW, BAR);
        }
        svg.box("ceiling", 0, ceilingX, bar + 2 * ROW, BAR);
        if (ceiling().doubleValue() > axis.to()) {
            paintBreak(svg, bar + 2 * ROW);
        }
        caption(svg, bar, "Lower bound " + bound, "no schedule ends sooner");
        if (bestKnown.compareTo(certificate.lowerBound()) == 0) {
            caption(
                    svg,
                    bar + ROW,
                    "Optimum " + bound,
                    certificate.optimal() ? "bound and makespan meet" : "the best-known schedule meets the bound");
        } else {
            caption(svg, bar + ROW, "Optimum " + bound + " to " + Times.text(bestKnown), "somewhere in this range");
        }
        String factor = Ratios.text(certificate.guarantee());
        caption(svg, bar + 2 * ROW, "Ceiling " + Times.text(ceiling()), "the guarantee, " + factor + " × " + bound);
    }

    private static boolean shows(Axis axis, BigDecimal from, BigDecimal to) {
        return axis.touches(from.doubleValue(), to.doubleValue());
    }

    private static void paintBreak(Svg svg, double barTop) {
        svg.tag("svg", "")
                .percent("x", 97)
                .set("y", barTop)
                .set("overflow", "visible")
                .enter();
        svg.tag("path", "backdrop").set("d", "M-1-3H4L1 13H-4Z").end();
        svg.tag("path", "ceiling").set("d", "M-1-3-4 13M4-3 1 13").end();
        svg.leave("svg");
    }

    private static void caption(Svg svg, double barTop, String fact, String remark) {
        svg.tag("text", "haloed").set("y", barTop - 6).enter();
        svg.tag("tspan", "strong").text(fact).leave("tspan");
        svg.tag("tspan", "note " + LabelFit.of(fact + remark, 112)).set("dx", 8).text(remark);
        svg.leave("tspan").leave("text");
    }
}
