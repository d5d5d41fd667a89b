<%-- The controls that zoom.js works with, inside a form that follows itself. --%>
@param lagshop.site.play.Stretch stretch
<div class="row zoom">
  <span class="row" data-scripted hidden>
    <button type="button" class="compact" data-action="in">Zoom in</button>
    <button type="button" class="compact" data-action="out">Zoom out</button>
    <button type="button" class="compact" data-action="left" aria-label="Pan left">←</button>
    <button type="button" class="compact" data-action="right" aria-label="Pan right">→</button>
    <button type="button" class="compact" data-action="all">All</button>
  </span>
  <label>From <input name="from" inputmode="decimal" placeholder="0" value="${stretch.from()}"></label>
  <label>to <input name="to" inputmode="decimal" placeholder="the end" value="${stretch.to()}"></label>
  <button class="compact" data-unscripted>Show</button>
  <span class="hint" data-scripted hidden><span class="with-mouse">Double-click, Ctrl + scroll, or + and − on the chart zoom. Dragging or Shift + ← → pans.</span><span class="with-touch">Pinch to zoom, drag to pan.</span></span>
</div>
