package lagshop.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lagshop.model.Times;

/** A range of values, its round ticks, and the way from a value to its percentage of the range. */
record Axis(double from, double to) {
    private static final int MOST_STEPS = 12;

    /** @param stride every how many ticks one is as round as this one: 1, 2 or 4 */
    record Tick(double value, String label, int stride) {}

    Axis {
        // An empty range, as of a makespan of 0, still needs a width that a double can tell from nothing.
        to = to > from ? Math.max(to, from + 64 * Math.ulp(Math.abs(from) + 1)) : from + Math.max(1, Math.abs(from));
    }

    double percent(double value) {
        return Math.max(0, Math.min(100, 100 * (value - from) / (to - from)));
    }

    boolean touches(double start, double end) {
        return start <= to && end >= from;
    }

    /** The least step of 1, 2 or 5 times a power of ten that needs at most so many steps. */
    BigDecimal step(int mostSteps) {
        for (int exponent = -15; ; exponent++) {
            for (int digit : new int[] {1, 2, 5}) {
                if (digit * Math.pow(10, exponent) * mostSteps >= (to - from) * (1 - 1e-9)) {
                    return BigDecimal.valueOf(digit, -exponent);
                }
            }
        }
    }

    List<Tick> ticks(BigDecimal step) {
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(to / step.doubleValue() + 1e-9);
        for (long count = (long) Math.ceil(from / step.doubleValue() - 1e-9); count <= last; count++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(count));
            ticks.add(new Tick(value.doubleValue(), Times.text(value), count % 4 == 0 ? 4 : count % 2 == 0 ? 2 : 1));
        }
        return ticks;
    }

    /** Draws the axis across at {@code y}, with grid lines up to {@code top}. No step is finer than {@code finest}. */
    void draw(Svg svg, double top, double y, BigDecimal finest) {
        BigDecimal step = step(MOST_STEPS).max(finest);
        List<Tick> ticks = ticks(step);
        String widest = ticks.stream()
                        .map(Tick::label)
                        .max(Comparator.comparingInt(String::length))
                        .orElse("") + " ";
        svg.tag("g", "axis").set("aria-hidden", "true").enter();
        svg.line("rule", 0, y, 100, y);
        for (Tick tick : ticks) {
            double x = percent(tick.value());
            double room = 100 * step.doubleValue() * tick.stride() / (to - from);
            String anchor = tick.label().length() <= 4 ? "middle" : x > 95 ? "end" : x < 5 ? "start" : "middle";
            svg.line("grid", x, top, x, y + 5);
            svg.label(anchor + " " + LabelFit.of(widest, tick.value() == 0 ? 100 : room), x, y + 20, tick.label());
        }
        svg.leave("g");
    }
}
