@param String chart
@param lagshop.site.play.Stretch stretch
<div id="stage" tabindex="-1" data-swap>
  <div id="drawn" class="${stretch.isWhole() ? null : "zoomed"}">$unsafe{chart}</div>
</div>
