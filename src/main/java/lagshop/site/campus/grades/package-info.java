/** Sending grades to an LMS through Assignment and Grade Services. */
@NullMarked
package lagshop.site.campus.grades;

import org.jspecify.annotations.NullMarked;
