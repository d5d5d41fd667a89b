package lagshop.model;

import java.math.BigDecimal;
import java.util.List;

/** A schedule as it was sent in: by job name, and not yet known to name each job once. */
public sealed interface Answer {
    record Start(String job, BigDecimal time) {}

    /** Judged as given, idle time included. */
    record StartTimes(List<Start> machine1, List<Start> machine2) implements Answer {}

    /** Given their least makespan. */
    record JobOrders(List<String> machine1, List<String> machine2) implements Answer {}
}
