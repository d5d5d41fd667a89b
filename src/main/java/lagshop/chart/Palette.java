package lagshop.chart;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import lagshop.model.Instance;

/** A job's colour. A few jobs get one each; many are shaded by their delay, which shows what an order does with it. */
final class Palette {
    static final int COLOURS = 8;
    private static final int MOST_JOBS_BY_NAME = 12;

    private final Instance instance;
    private final long shortest;
    private final long longest;

    Palette(Instance instance) {
        this.instance = instance;
        this.shortest = IntStream.range(0, instance.size())
                .mapToLong(instance::delay)
                .min()
                .orElseThrow();
        this.longest = instance.longestDelay();
    }

    boolean showsDelay() {
        return instance.size() > MOST_JOBS_BY_NAME;
    }

    /** A CSS class, which is also the name of the colour's variable. */
    String of(int job) {
        return showsDelay() ? ofDelay((double) instance.delay(job)) : "hue-" + job % COLOURS;
    }

    String ofDelay(double ticks) {
        return "shade-"
                + (longest == shortest
                        ? 2
                        : (int) Math.min(COLOURS - 1, COLOURS * (ticks - shortest) / (longest - shortest)));
    }

    Drawing.Key key() {
        String sample = IntStream.range(0, COLOURS)
                .mapToObj(
                        shade -> "<path class=\"run shade-" + shade + "\" d=\"M" + (1 + 3 * shade) + " 1h3v12h-3z\"/>")
                .collect(joining());
        return new Drawing.Key(sample, "delay from " + instance.text(shortest) + " to " + instance.text(longest));
    }
}
