package lagshop.site.campus.platform;

import java.util.Locale;
import java.util.stream.Stream;

/** The systems whose departures from the specifications the site allows for. */
public enum Product {
    CANVAS("Canvas"),
    MOODLE("Moodle"),
    OTHER("The LMS");

    private final String title;

    Product(String title) {
        this.title = title;
    }

    public static Product named(String familyCode) {
        return Stream.of(CANVAS, MOODLE)
                .filter(product -> familyCode.toUpperCase(Locale.ROOT).startsWith(product.name()))
                .findFirst()
                .orElse(OTHER);
    }

    String title() {
        return title;
    }
}
