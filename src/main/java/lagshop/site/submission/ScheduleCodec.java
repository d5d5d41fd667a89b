package lagshop.site.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import lagshop.db.ByteReader;
import lagshop.db.ByteWriter;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** Start times as stored bytes. Equal times give equal bytes, however they were spelt. */
final class ScheduleCodec {
    private static final int VERSION = 1;
    // Each operation starts with one number: one of these two marks, or a whole number of ticks plus FIRST_TICK.
    private static final int MISSING = 0;
    private static final int SPELT_OUT = 1;
    private static final int FIRST_TICK = 2;
    private static final int MAX_TICK_DIGITS = 18;

    private ScheduleCodec() {}

    static byte[] encode(Schedule schedule) {
        Instance instance = schedule.instance();
        ByteWriter out = new ByteWriter().number(VERSION);
        for (Machine machine : Machine.values()) {
            for (int job = 0; job < instance.size(); job++) {
                if (!schedule.has(machine, job)) {
                    out.number(MISSING);
                    continue;
                }
                BigDecimal start = schedule.start(machine, job);
                BigDecimal ticks = Times.plain(start.movePointRight(instance.decimals()));
                if (ticks.scale() == 0 && ticks.signum() >= 0 && ticks.precision() <= MAX_TICK_DIGITS) {
                    out.number(ticks.longValueExact() + FIRST_TICK);
                } else {
                    out.number(SPELT_OUT).bytes(Times.text(start).getBytes(UTF_8));
                }
            }
        }
        return out.toByteArray();
    }

    static byte[] encode(Orders orders) {
        ByteWriter out = new ByteWriter();
        Stream.of(orders.first(), orders.second()).flatMapToInt(Arrays::stream).forEach(out::number);
        return out.toByteArray();
    }

    static Schedule decode(byte[] bytes, Instance instance) {
        ByteReader in = new ByteReader(bytes, VERSION);
        return Schedule.of(instance, starts(in, instance), starts(in, instance));
    }

    private static @Nullable BigDecimal[] starts(ByteReader in, Instance instance) {
        @Nullable BigDecimal[] starts = new BigDecimal[instance.size()];
        for (int job = 0; job < starts.length; job++) {
            long mark = in.number();
            if (mark != MISSING) {
                starts[job] = mark == SPELT_OUT
                        ? new BigDecimal(new String(in.bytes(), UTF_8))
                        : instance.time(mark - FIRST_TICK);
            }
        }
        return starts;
    }
}
