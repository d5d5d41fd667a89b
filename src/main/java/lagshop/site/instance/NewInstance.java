package lagshop.site.instance;

import lagshop.bound.Bounds;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.internal.Counts;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import lagshop.solve.internal.RuleBounds;

/** An instance with all that storing it takes worked out, so that the write itself is short. */
public final class NewInstance {
    private static final int MAX_TITLE = 100;

    final String id;
    final String title;
    final String family;
    final Instance instance;
    final Bounds bounds;
    final byte[] jobs;
    final String contentHash;
    final String shapeHash;

    /** The title is no part of the content: the same jobs get the same link, whatever the file was called. */
    public NewInstance(String id, String title, String family, Instance instance, Bounds bounds) {
        this.id = id;
        this.title = Texts.oneLine(title).isEmpty()
                ? "Instance with " + Counts.count(instance.size(), "job")
                : Texts.shortened(title, MAX_TITLE);
        this.family = family;
        this.instance = instance;
        this.bounds = bounds;
        this.jobs = InstanceCodec.encode(instance);
        this.contentHash = Digests.hex(jobs);
        this.shapeHash = InstanceCodec.shapeHash(instance);
    }

    public static NewInstance of(String title, String family, Instance instance) {
        return new NewInstance(Secrets.id(), title, family, instance, RuleBounds.all(instance));
    }

    public int storedBytes() {
        return jobs.length;
    }

    public Bounds bounds() {
        return bounds;
    }

    public Instance instance() {
        return instance;
    }
}
