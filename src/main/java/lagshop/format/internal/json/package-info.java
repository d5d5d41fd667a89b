/** From JSON, or from text that assigns values to keys, to nodes whose arrays are cells. */
@NullMarked
package lagshop.format.internal.json;

import org.jspecify.annotations.NullMarked;
