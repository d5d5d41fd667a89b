package lagshop.site.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.site.catalog.LibraryRow.Column;
import lagshop.site.export.Exports;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.submission.Boards;
import lagshop.site.text.Resources;

/** The best-known table, as a page, a CSV, and a ZIP with every schedule, certificate and their checker. */
public final class LibraryRoutes {
    private static final String CHECKER = "check.py";

    public record View(List<LibraryRow> rows, Column sortedBy, boolean falling) {}

    private final InstanceStore instances;
    private final Boards boards;
    private final Certificates certificates;

    public LibraryRoutes(InstanceStore instances, Boards boards, Certificates certificates) {
        this.instances = instances;
        this.boards = boards;
        this.certificates = certificates;
    }

    public void register(Routes routes) {
        routes.get("/library", Access.ANYONE, this::page);
        routes.get(
                "/library.csv",
                Access.ANYONE,
                request -> request.reply().download("best-known.csv", ExportFormat.CSV.mediaType(), table(rows())));
        routes.get("/library.zip", Access.ANYONE, this::archive);
        routes.get(
                "/check.py", Access.ANYONE, request -> request.reply().download(CHECKER, "text/x-python", checker()));
    }

    private List<LibraryRow> rows() {
        return instances.listed().stream()
                .map(stored -> new LibraryRow(stored, boards.open(stored).record()))
                .toList();
    }

    private void page(Request request) {
        Column column = Arrays.stream(Column.values())
                .filter(one -> one.id().equals(request.query("sort")))
                .findFirst()
                .orElse(Column.JOBS);
        boolean falling = request.query("order").equals("falling");
        request.reply()
                .page(
                        "catalog/library",
                        new View(
                                rows().stream()
                                        .sorted(falling ? column.order.reversed() : column.order)
                                        .toList(),
                                column,
                                falling));
    }

    private static byte[] table(List<LibraryRow> rows) {
        List<String> header = Stream.concat(
                        Arrays.stream(Column.values()).map(column -> column == Column.GAP ? "Gap (%)" : column.title()),
                        Stream.of("Id", "Check"))
                .toList();
        return SheetWriter.csv(Stream.concat(Stream.of(header), rows.stream().map(LibraryRow::cells))
                .toList());
    }

    private void archive(Request request) {
        request.countAgainst(Limit.EXPORT);
        Admission.forLargeWork();
        request.reply().download("lagshop-library.zip", ZipBuilder.MEDIA_TYPE, ZipBuilder.onDisk(this::fill));
    }

    private void fill(ZipBuilder zip) {
        List<LibraryRow> rows = rows();
        zip.add("best-known.csv", table(rows));
        zip.add(CHECKER, checker());
        for (LibraryRow row : rows) {
            String id = row.instance().id();
            Certificate certificate = certificates.withProof(row.instance(), Certificate.BEST_KNOWN);
            zip.add("instances/" + id + ".csv", Exports.of(certificate.instance(), ExportFormat.CSV));
            zip.add("schedules/" + id + ".csv", Exports.of(certificate.schedule(), ExportFormat.CSV));
            zip.add("certificates/" + id + ".json", CertificateFile.write(certificate));
        }
    }

    private static byte[] checker() {
        return Resources.bytes("checker/" + CHECKER).orElseThrow();
    }
}
