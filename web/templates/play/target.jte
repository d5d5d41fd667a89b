<%-- The part of block's steps that the slider changes. --%>
@param lagshop.site.http.PageContext context
@param lagshop.site.play.BlockSteps view
<output id="target-value" for="target" data-swap>T = ${view.target()}</output>
<div id="tried" class="slider-result" data-swap>
  <div class="beside">
    <div>$unsafe{view.chart(false)}$unsafe{view.chart(true)}</div>
    <div>
      <p>${view.splitting()}</p>
      <p><strong>${view.verdict()}</strong></p>
      $unsafe{view.plot()}
    </div>
  </div>
</div>
