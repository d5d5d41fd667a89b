/** What every stage of a reading shares: the limits, the user's choices, the notes and the kinds of refusal. */
@NullMarked
package lagshop.format.internal.context;

import org.jspecify.annotations.NullMarked;
