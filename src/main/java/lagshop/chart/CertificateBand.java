package lagshop.chart;

import java.math.BigDecimal;
import lagshop.certificate.Certificate;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;

/** A certificate as three bars under the time axis: the lower bound, the optimum's range and the guarantee's ceiling. */
record CertificateBand(Certificate certificate) {
    static final int HEIGHT = 122;
    private static final int ROW = 40;
    private static final int BAR = 10;

    /** The guarantee times the lower bound, rounded up to two places beyond the instance's own. */
    BigDecimal ceiling() {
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
        svg.line("bound", boundX, top, boundX, bar + ROW + BAR);
        svg.line("makespan", makespanX, axisY, makespanX, axisY + 6);
        svg.line("makespan", makespanX, top, makespanX, bar + 2 * ROW + BAR);
        svg.box("below-bound", 0, boundX, bar, BAR);
        svg.box("lane", 0, 100, bar + ROW, BAR);
        svg.box("optimum", boundX, makespanX, bar + ROW, BAR);
        svg.box("ceiling", 0, ceilingX, bar + 2 * ROW, BAR);
        caption(svg, bar, "Lower bound " + bound, "no schedule ends sooner");
        if (certificate.optimal()) {
            caption(svg, bar + ROW, "Optimum " + bound, "bound and makespan meet");
        } else {
            caption(
                    svg,
                    bar + ROW,
                    "Optimum " + bound + " to " + Times.text(certificate.makespan()),
                    "somewhere in this range");
        }
        String factor = Ratios.text(certificate.guarantee());
        caption(svg, bar + 2 * ROW, "Ceiling " + Times.text(ceiling()), "the guarantee, " + factor + " × " + bound);
    }

    private static void caption(Svg svg, double barTop, String fact, String remark) {
        svg.tag("text", "haloed").set("y", barTop - 6).enter();
        svg.tag("tspan", "strong").text(fact).leave("tspan");
        svg.tag("tspan", "note " + LabelFit.of(fact + remark, 112)).set("dx", 8).text(remark);
        svg.leave("tspan").leave("text");
    }
}
