package lagshop.site;

import java.util.List;
import lagshop.site.account.PersonalData;
import lagshop.site.catalog.Catalog;
import lagshop.site.compare.ComparePages;
import lagshop.site.editor.EditorPages;
import lagshop.site.editor.GeneratorPage;
import lagshop.site.experiment.ExperimentPages;
import lagshop.site.http.Routes;
import lagshop.site.hunt.Hunt;
import lagshop.site.hunt.HuntRoutes;
import lagshop.site.hunt.HuntSeeds;
import lagshop.site.learn.LearnPages;
import lagshop.site.live.LiveStreams;
import lagshop.site.play.PlayPages;
import lagshop.site.play.Schedules;
import lagshop.site.queue.Workers;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Visibility;

/** Wires the features for playing and learning. */
record Playground(Stores stores, Catalog catalog, Visibility visibility, Workers workers, LiveStreams streams) {
    /** Stores what a new site starts with. It runs at every start, on every node. */
    void install() {
        HuntSeeds.install(stores, catalog);
    }

    List<PersonalData> personalData() {
        return List.of(new Hunt(stores));
    }

    void register(Routes routes) {
        Schedules schedules = new Schedules(stores, visibility);
        new PlayPages(stores, schedules).register(routes);
        new EditorPages(stores, catalog).register(routes);
        new GeneratorPage(stores).register(routes);
        new ComparePages(stores, schedules).register(routes);
        new ExperimentPages(stores, workers).register(routes);
        new HuntRoutes(stores, catalog, new Hunt(stores)).register(routes);
        new LearnPages().register(routes);
    }
}
