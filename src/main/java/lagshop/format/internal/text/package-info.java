/** From bytes to text, and from text to cells: encodings, separators, CSV and Markdown. */
@NullMarked
package lagshop.format.internal.text;

import org.jspecify.annotations.NullMarked;
