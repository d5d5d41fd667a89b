package lagshop.site.instance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.db.ByteReader;
import lagshop.db.ByteWriter;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.JobNames;

/** An instance's jobs as stored bytes. Shared links depend on the hash of these bytes, so the layout may not change. */
final class InstanceCodec {
    private static final byte VERSION = 1;

    private InstanceCodec() {}

    static byte[] encode(Instance instance) {
        ByteWriter out =
                new ByteWriter().number(VERSION).number(instance.size()).number(instance.decimals());
        for (int job = 0; job < instance.size(); job++) {
            out.bytes(instance.jobName(job).getBytes(UTF_8))
                    .number(instance.p1(job))
                    .number(instance.p2(job))
                    .number(instance.delay(job));
        }
        return out.toByteArray();
    }

    static Instance decode(byte[] bytes, String title) {
        ByteReader in = new ByteReader(bytes, VERSION);
        int size = (int) in.number();
        int decimals = (int) in.number();
        JobNames.Builder names = new JobNames.Builder();
        long[] p1 = new long[size];
        long[] p2 = new long[size];
        long[] delay = new long[size];
        for (int job = 0; job < size; job++) {
            names.add(new String(in.bytes(), UTF_8));
            p1[job] = in.number();
            p2[job] = in.number();
            delay[job] = in.number();
        }
        return Instance.ofTicks(title, names.build(), p1, p2, delay, decimals);
    }

    /** The same for the same jobs renamed, reordered, mirrored or with the decimal point moved into the ticks. */
    static String shapeHash(Instance instance) {
        return Collections.min(List.of(sortedHash(instance), sortedHash(instance.mirror())));
    }

    private static String sortedHash(Instance instance) {
        ByteWriter out = new ByteWriter();
        IntStream.range(0, instance.size())
                .boxed()
                .sorted(Comparator.comparingLong(instance::delay)
                        .thenComparingLong(instance::p1)
                        .thenComparingLong(instance::p2))
                .forEach(job ->
                        out.number(instance.p1(job)).number(instance.p2(job)).number(instance.delay(job)));
        return Digests.hex(out.toByteArray());
    }
}
