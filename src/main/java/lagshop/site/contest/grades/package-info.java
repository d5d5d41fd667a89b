/** The grades as files, for spreadsheets and for the gradebooks of Canvas and Moodle. */
@NullMarked
package lagshop.site.contest.grades;

import org.jspecify.annotations.NullMarked;
