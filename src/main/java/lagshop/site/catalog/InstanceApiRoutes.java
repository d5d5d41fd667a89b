package lagshop.site.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.format.Reading;
import lagshop.model.Job;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Submission;

/** The API's routes for instances. */
public final class InstanceApiRoutes {
    private record Link(String id, String url, String name, int jobCount) {
        static Link of(Request request, StoredInstance stored) {
            return new Link(stored.id(), request.baseUrl() + stored.path(), stored.title(), stored.jobCount());
        }
    }

    /** The first instance's fields at the top, and all of a file's instances beneath. */
    private record Created(@JsonUnwrapped Link first, List<Link> instances, List<String> notes) {}

    private record Best(BigDecimal makespan, String holder, String submission, String date) {
        static Best of(Submission record) {
            return new Best(
                    record.value(),
                    record.author().shownName(),
                    record.id(),
                    record.receivedAt().toString());
        }
    }

    private record Summary(
            @JsonUnwrapped Link link,
            BigDecimal lowerBound,
            String boundKind,
            String proof,
            boolean optimal,
            Best bestKnown) {}

    private record Detail(@JsonUnwrapped Summary summary, List<Job> jobs) {}

    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Boards boards;
    private final Catalog catalog;
    private final Certificates certificates;

    public InstanceApiRoutes(
            InstanceStore instances, InstanceLoader loader, Boards boards, Catalog catalog, Certificates certificates) {
        this.instances = instances;
        this.loader = loader;
        this.boards = boards;
        this.catalog = catalog;
        this.certificates = certificates;
    }

    public void register(Routes routes) {
        routes.post("/api/v1/instances", Access.ANYONE, this::create);
        routes.get(
                "/api/v1/instances",
                Access.ANYONE,
                request -> request.reply()
                        .json(Map.of(
                                "instances",
                                instances.listed().stream()
                                        .map(stored -> summary(request, stored))
                                        .toList())));
        routes.get("/api/v1/instances/{id}", Access.ANYONE, this::show);
        routes.get("/api/v1/instances/{id}/certificate", Access.ANYONE, this::certificate);
    }

    private void create(Request request) {
        Reading<List<StoredInstance>> reading = catalog.addUpload(request);
        List<Link> links =
                reading.value().stream().map(stored -> Link.of(request, stored)).toList();
        request.context().header("Location", reading.value().get(0).path());
        request.reply().status(201).json(new Created(links.get(0), links, reading.notes()));
    }

    private void show(Request request) {
        StoredInstance stored = instances.linked(request.path("id"));
        request.reply()
                .json(new Detail(summary(request, stored), loader.jobs(stored).jobs()));
    }

    private Summary summary(Request request, StoredInstance stored) {
        Submission record = boards.open(stored).record();
        return new Summary(
                Link.of(request, stored),
                stored.lowerBound(),
                stored.boundKind(),
                stored.proof().id(),
                stored.isProvenBy(record.value()),
                Best.of(record));
    }

    private void certificate(Request request) {
        StoredInstance stored = instances.linked(request.path("id"));
        Certificate certificate = certificates.withProof(stored, request.query("algorithm"));
        request.reply()
                .download(
                        stored.title() + "-" + certificate.algorithm() + "-certificate.json",
                        "application/json",
                        CertificateFile.write(certificate));
    }
}
