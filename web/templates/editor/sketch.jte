@param lagshop.site.editor.Sketch sketch
<div id="sketch" data-swap>
  @if(sketch == null)
    <p class="empty">The schedule appears here once every job has its two times and its delay.</p>
  @else
    <p class="sentence">${sketch.summary()}</p>
    $unsafe{sketch.chart()}
  @endif
</div>
