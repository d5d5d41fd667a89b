/** Downloads: instances and schedules as bytes, ZIP files, and safe file names. */
@NullMarked
package lagshop.site.export;

import org.jspecify.annotations.NullMarked;
