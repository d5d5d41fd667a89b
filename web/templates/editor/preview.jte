@param lagshop.site.editor.InstancePreview preview
<div id="preview" data-swap>
  @if(preview == null)
    <p class="empty">The schedule appears here once every job has its two times and its delay.</p>
  @else
    <p class="sentence">${preview.summary()}</p>
    $unsafe{preview.chart()}
  @endif
</div>
