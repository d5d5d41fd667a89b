/** Students' programs on the site: the editor, trying, handing in, the queue that runners draw on, and the teacher's pages. */
@NullMarked
package lagshop.site.program;

import org.jspecify.annotations.NullMarked;
