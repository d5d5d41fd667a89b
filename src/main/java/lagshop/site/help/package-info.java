/** The manual at /help, drawn from the Markdown in docs/. */
@NullMarked
package lagshop.site.help;

import org.jspecify.annotations.NullMarked;
