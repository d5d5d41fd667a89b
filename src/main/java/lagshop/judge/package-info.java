/** Feasibility, violations and scores. The judge stands apart from every solver. */
@NullMarked
package lagshop.judge;

import org.jspecify.annotations.NullMarked;
