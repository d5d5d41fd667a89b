package lagshop.chart;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lagshop.model.Machine;

/** A schedule as a PNG. It sets the pixels itself, and so needs no display, no fonts and no native graphics. */
final class PngPreview {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 630;
    private static final int MARGIN = 70;
    private static final int LANE = 110;
    private static final int MOST_ROWS = 60;

    private final int[] pixels = new int[WIDTH * HEIGHT];

    private PngPreview() {}

    static byte[] png(Track track) {
        DoubleSummaryStatistics extent = track.extent();
        Axis axis = new Axis(extent.getMin(), extent.getMax());
        PngPreview preview = new PngPreview();
        Arrays.fill(preview.pixels, Styles.colour("--panel"));
        Palette palette = new Palette(track.instance());
        int[] jobs = track.jobsOn(axis);
        preview.paintDelays(track, axis, palette, jobs);
        for (Machine machine : Machine.values()) {
            int top = machine == Machine.FIRST ? MARGIN : HEIGHT - MARGIN - LANE;
            preview.fill(0, 100, 0, top, LANE, "sunken");
            if (jobs.length > MOST_ROWS) {
                MergedOperations.of(track, machine, axis, palette, job -> true)
                        .forEach(run -> preview.fill(run.from(), run.to(), 0, top, LANE, run.colour()));
                continue;
            }
            for (int job : jobs) {
                if (track.shows(machine, job, axis)) {
                    preview.fill(
                            axis.percent(track.start(machine, job)),
                            axis.percent(track.end(machine, job)),
                            3,
                            top,
                            LANE,
                            palette.of(job));
                }
            }
        }
        return preview.encode();
    }

    private void paintDelays(Track track, Axis axis, Palette palette, int[] jobs) {
        int rows = Math.min(jobs.length, MOST_ROWS);
        double pitch = (HEIGHT - 2.0 * (MARGIN + LANE) - 24) / rows;
        int thickness = (int) Math.max(2, Math.min(12, pitch / 2));
        for (int row = 0; row < rows; row++) {
            int job = jobs[(int) ((long) row * jobs.length / rows)];
            if (track.schedule.has(Machine.FIRST, job) && track.schedule.has(Machine.SECOND, job)) {
                int y = (int) (MARGIN + LANE + 12 + (row + 0.5) * pitch);
                double ready = axis.percent(track.ready(job));
                fill(ready, axis.percent(track.start(Machine.SECOND, job)), 0, y - 1, 2, "line");
                fill(
                        axis.percent(track.end(Machine.FIRST, job)),
                        ready,
                        0,
                        y - thickness / 2,
                        thickness,
                        palette.of(job));
            }
        }
    }

    private void fill(double fromPercent, double toPercent, int gap, int top, int height, String colour) {
        int from = MARGIN + (int) Math.round(fromPercent * (WIDTH - 2 * MARGIN) / 100);
        int to = Math.max(from + 1, MARGIN + (int) Math.round(toPercent * (WIDTH - 2 * MARGIN) / 100) - gap);
        int rgb = Styles.colour("--" + colour);
        for (int y = top; y < top + height; y++) {
            Arrays.fill(pixels, y * WIDTH + from, y * WIDTH + to, rgb);
        }
    }

    private byte[] encode() {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, WIDTH, HEIGHT, pixels);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
