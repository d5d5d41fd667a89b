/** From a makespan and a moment to a score: the scales, their baselines, and penalties for late work. */
@NullMarked
package lagshop.site.contest.scale;

import org.jspecify.annotations.NullMarked;
