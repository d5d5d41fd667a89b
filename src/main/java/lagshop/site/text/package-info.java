/** Text that the site checks, reads or renders: typed values, JSON, Markdown and the files in the jar. */
@NullMarked
package lagshop.site.text;

import org.jspecify.annotations.NullMarked;
