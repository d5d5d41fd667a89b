package lagshop.site;

import java.util.List;
import lagshop.site.account.PersonalData;
import lagshop.site.catalog.Catalog;
import lagshop.site.compare.CompareRoutes;
import lagshop.site.editor.EditorRoutes;
import lagshop.site.editor.GeneratorRoutes;
import lagshop.site.experiment.ExperimentRoutes;
import lagshop.site.http.Routes;
import lagshop.site.hunt.Hunt;
import lagshop.site.hunt.HuntRoutes;
import lagshop.site.hunt.HuntSeeds;
import lagshop.site.learn.LearnRoutes;
import lagshop.site.live.LiveStreams;
import lagshop.site.play.PlayRoutes;
import lagshop.site.play.Schedules;
import lagshop.site.queue.Workers;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Visibility;

/** Wires the features for playing and learning. */
record PlaygroundWiring(Stores stores, Catalog catalog, Visibility visibility, Workers workers, LiveStreams streams) {
    /** Stores what a new site starts with. It runs at every start, on every node. */
    void install() {
        HuntSeeds.install(stores, catalog);
    }

    List<PersonalData> personalData() {
        return List.of(new Hunt(stores));
    }

    void register(Routes routes) {
        Schedules schedules = new Schedules(stores, visibility);
        new PlayRoutes(stores, schedules).register(routes);
        new EditorRoutes(stores, catalog).register(routes);
        new GeneratorRoutes(stores).register(routes);
        new CompareRoutes(stores, schedules).register(routes);
        new ExperimentRoutes(stores, workers).register(routes);
        new HuntRoutes(stores, catalog, new Hunt(stores)).register(routes);
        new LearnRoutes().register(routes);
    }
}
