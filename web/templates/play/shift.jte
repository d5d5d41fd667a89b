<%-- The part of the steps that the slider changes. --%>
@param lagshop.site.http.PageContext context
@param lagshop.site.play.Steps view
<output id="shift-number" for="k" data-swap>k = ${view.k}</output>
<div id="shift" class="slider-result" data-swap>
  <div class="beside">
    <div>$unsafe{view.shiftChart()}</div>
    <div>$unsafe{view.plot()}</div>
  </div>
  <p class="sentence">${view.shifting()}</p>
  <p class="paths"><span><var>X<sub>${view.k}</sub></var> ${view.pathX()}</span> <span><var>Y<sub>${view.k}</sub></var> ${view.pathY()}</span></p>
</div>
