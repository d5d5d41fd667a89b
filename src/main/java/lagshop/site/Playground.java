package lagshop.site;

import java.util.List;
import lagshop.site.account.PersonalData;
import lagshop.site.catalog.Catalog;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.queue.Workers;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Visibility;

/** Wires the features for playing and learning. */
record Playground(Stores stores, Catalog catalog, Visibility visibility, Workers workers, LiveStreams streams) {
    /** Stores what a new site starts with. It runs at every start, on every node. */
    void install() {}

    List<PersonalData> personalData() {
        return List.of();
    }

    void register(Routes routes) {}
}
