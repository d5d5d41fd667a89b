/** A proof that no schedule meets a target, as an exhaustive search logs it. Checking one needs no search. */
@NullMarked
package lagshop.proof;

import org.jspecify.annotations.NullMarked;
