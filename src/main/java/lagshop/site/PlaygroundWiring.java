package lagshop.site;

import lagshop.site.account.PersonalData;
import lagshop.site.catalog.Catalog;
import lagshop.site.compare.CompareRoutes;
import lagshop.site.editor.EditorRoutes;
import lagshop.site.editor.GeneratorRoutes;
import lagshop.site.experiment.ExperimentRoutes;
import lagshop.site.experiment.Experiments;
import lagshop.site.http.Routes;
import lagshop.site.hunt.Hunt;
import lagshop.site.hunt.HuntRoutes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.learn.LearnRoutes;
import lagshop.site.play.PlayRoutes;
import lagshop.site.play.Schedules;
import lagshop.site.queue.Workers;
import lagshop.site.submission.Visibility;

/** Wires the features for playing and learning. */
record PlaygroundWiring(Stores stores, Catalog catalog, Visibility visibility) {
    PersonalData personalData() {
        return hunt();
    }

    private Hunt hunt() {
        return new Hunt(stores.database(), stores.instances(), stores.loader(), stores.boards());
    }

    Schedules schedules() {
        return new Schedules(stores.loader(), stores.submissions(), stores.boards(), visibility);
    }

    void register(Routes routes, Workers workers) {
        InstanceStore instances = stores.instances();
        Experiments experiments = new Experiments(stores.database(), stores.tasks());
        workers.handle(Experiments.KIND, experiments::run);
        new PlayRoutes(instances, stores.loader(), schedules()).register(routes);
        new EditorRoutes(instances, stores.loader(), catalog).register(routes);
        new GeneratorRoutes().register(routes);
        new CompareRoutes(instances, stores.loader(), stores.boards(), schedules()).register(routes);
        new ExperimentRoutes(experiments).register(routes);
        new HuntRoutes(instances, catalog, hunt()).register(routes);
        new LearnRoutes().register(routes);
    }
}
