/** What a bound shares with the algorithm that it certifies. */
@NullMarked
package lagshop.bound.internal;

import org.jspecify.annotations.NullMarked;
