package lagshop.bench;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;

/**
 * Times the builder in a real browser: from a pointer's move to the end of the layout that it causes, at 200 jobs.
 * Painting comes on top of that, so it also prints the time between frames while every frame moves a job.
 */
public final class DragBenchmark {
    private static final String DRAG = """
            async () => {
              const canvas = document.querySelector('.canvas');
              const box = canvas.getBoundingClientRect();
              const work = [];
              const frames = [];
              let before = await new Promise(requestAnimationFrame);
              for (let step = 0; step < 300; step++) {
                const start = performance.now();
                const clientX = box.left + box.width * (0.25 + 0.2 * Math.sin(step / 6));
                canvas.dispatchEvent(new PointerEvent('pointermove', { clientX, pointerId: 1 }));
                canvas.getBBox();
                work.push(performance.now() - start);
                const now = await new Promise(requestAnimationFrame);
                frames.push(now - before);
                before = now;
              }
              if (!document.querySelector('.ghost')) throw new Error('No job was dragged');
              const summary = (times) => [150, 285].map((rank) => times.sort((a, b) => a - b)[rank].toFixed(1)).join(' and ');
              return `median and 95th percentile in ms: ${summary(work)} for a move, ${summary(frames)} between frames`;
            }""";

    private DragBenchmark() {}

    public static void main(String[] arguments) {
        try (TestSite site = new TestSite().start()) {
            Page page = new TestBrowser().open(site);
            page.navigate("/i/general-planted-200-s1/build");
            BoundingBox lane = page.locator(".lane").first().boundingBox();
            page.mouse().move(lane.x + lane.width / 4, lane.y + 10);
            page.mouse().down();
            System.out.println(page.evaluate(DRAG));
        }
        System.exit(0);
    }
}
