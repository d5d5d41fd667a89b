/** Contests: their settings, people and instances, who may see what in them, and how they are scored. */
@NullMarked
package lagshop.site.contest;

import org.jspecify.annotations.NullMarked;
