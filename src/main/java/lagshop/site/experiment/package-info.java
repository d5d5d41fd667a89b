/** Certified ratios over many generated instances, worked out in the background queue. */
@NullMarked
package lagshop.site.experiment;

import org.jspecify.annotations.NullMarked;
