/** Making an instance: the grid of jobs and the generator's form, each with a preview. */
@NullMarked
package lagshop.site.editor;

import org.jspecify.annotations.NullMarked;
