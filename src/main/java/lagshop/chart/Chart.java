package lagshop.chart;

/** A picture that goes into a page or into a file of its own. Users' text is escaped in both. */
public sealed interface Chart permits Gantt, Plot, PriceChart {
    /** HTML for a page that loads chart.css: the SVG and its legend, with no style or script of their own. */
    String inline();

    /** An SVG document with its own styles, light and dark. */
    String file();
}
