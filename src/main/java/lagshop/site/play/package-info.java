/** The pages on which people build schedules, edit instances and follow the algorithm and its proof. */
@NullMarked
package lagshop.site.play;

import org.jspecify.annotations.NullMarked;
