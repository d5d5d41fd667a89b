/** LTI launches, and the courses, links and class lists that they bring. */
@NullMarked
package lagshop.site.campus.course;

import org.jspecify.annotations.NullMarked;
