package lagshop.site.editor;

import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.solve.Algorithm;

/** The preview of an instance that is not stored: its default algorithm's schedule and how good that is. */
public record InstancePreview(String summary, String chart) {
    static InstancePreview of(Instance instance) {
        Algorithm algorithm = Algorithm.defaultFor(instance);
        Certificate certificate = Certificate.of(instance, algorithm);
        return new InstancePreview(
                Counts.count(instance.size(), "job") + ". " + algorithm.title() + " gives "
                        + Times.text(certificate.makespan()) + ", " + certificate.quality() + ".",
                Gantt.of(Track.of(algorithm.title(), certificate.schedule()))
                        .lowerBound(certificate.lowerBound())
                        .inline());
    }
}
