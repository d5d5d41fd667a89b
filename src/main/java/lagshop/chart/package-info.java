/** Gantt charts and plots as SVG. Across, positions are percentages and text keeps its size, so a chart fits any width. */
@NullMarked
package lagshop.chart;

import org.jspecify.annotations.NullMarked;
