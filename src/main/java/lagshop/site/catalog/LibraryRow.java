package lagshop.site.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Submission;

/** One line of the best-known table. */
public record LibraryRow(StoredInstance instance, Submission record) {
    /** What the table can be sorted by, in the order of its columns. */
    public enum Column {
        INSTANCE("Instance", false, Comparator.comparing(row -> row.instance().title(), String.CASE_INSENSITIVE_ORDER)),
        JOBS("Jobs", true, Comparator.comparingInt(row -> row.instance().jobCount())),
        FAMILY("Family", false, Comparator.comparing(LibraryRow::family)),
        BOUND("Lower bound", true, Comparator.comparing(row -> row.instance().lowerBound())),
        KIND("Proof", false, Comparator.comparing(row -> row.instance().boundKind())),
        BEST("Best known", true, Comparator.comparing(row -> row.record().value())),
        GAP("Gap", true, Comparator.comparing(LibraryRow::ratio)),
        STATUS("Status", false, Comparator.comparing(LibraryRow::status)),
        HOLDER(
                "Holder",
                false,
                Comparator.comparing(row -> row.record().author().shownName(), String.CASE_INSENSITIVE_ORDER)),
        DATE("Date", false, Comparator.comparing(row -> row.record().receivedAt()));

        private final String title;
        private final boolean numeric;

        @SuppressWarnings("ImmutableEnumChecker") // These comparators hold no state.
        final Comparator<LibraryRow> order;

        Column(String title, boolean numeric, Comparator<LibraryRow> order) {
            this.title = title;
            this.numeric = numeric;
            this.order = order;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String title() {
            return title;
        }

        public boolean numeric() {
            return numeric;
        }
    }

    public String family() {
        return instance.family().isEmpty() ? "custom" : instance.family();
    }

    public Fraction ratio() {
        return Fraction.ratio(record.value(), instance.lowerBound());
    }

    public boolean closed() {
        return instance.isProvenBy(record.value());
    }

    public String status() {
        return closed() ? "closed" : "open";
    }

    /** The cells of the CSV, with the gap in percent, rounded up. */
    List<Object> cells() {
        return List.of(
                instance.title(),
                instance.jobCount(),
                family(),
                instance.lowerBound(),
                instance.boundKind(),
                record.value(),
                ratio().minus(Fraction.ONE).times(100).roundedUp(Certificate.RATIO_DECIMALS),
                status(),
                record.author().shownName(),
                record.receivedAt().toString(),
                instance.id(),
                instance.proof().id());
    }
}
