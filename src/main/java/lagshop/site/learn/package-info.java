/** A guided path of puzzles, each with one idea. */
@NullMarked
package lagshop.site.learn;

import org.jspecify.annotations.NullMarked;
