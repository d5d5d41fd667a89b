<%-- Builds a schedule by hand. A page includes it once, outside any other form. --%>
@import lagshop.site.play.Builder
@param lagshop.site.http.PageContext context
@param Builder builder
@param gg.jte.Content moreFields = null
@if(!builder.fits())
  <p class="empty">Jobs can be dragged in instances of up to ${Builder.MAX_JOBS} jobs. For this one, send your schedule as a file or as text.</p>
@else
<form class="panel builder" method="post" action="${builder.action()}" data-builder="${builder.json()}" data-page="${builder.page()}" autocomplete="off" enctype="${moreFields == null ? null : "multipart/form-data"}">
  @template.parts.csrf(context)
  <input type="hidden" name="text">
  <noscript><p class="message">Dragging jobs needs JavaScript.</p></noscript>
  <div class="builder-top" data-scripted hidden>
    <dl class="figures">
      <div><dt>Makespan</dt><dd data-show="makespan"></dd></div>
      <div><dt>${builder.target().name()} ${builder.target().makespan().toPlainString()}</dt><dd data-show="distance"></dd></div>
      <div><dt>Critical job</dt><dd><bdi data-show="critical"></bdi></dd></div>
    </dl>
    <div class="row">
      <button type="button" data-action="undo">Undo</button>
      <button type="button" data-action="redo">Redo</button>
      @if(builder.aids().hint())<button type="button" data-action="hint" aria-expanded="false">Hint</button>@endif
      <button class="primary">${builder.verb()}</button>
    </div>
  </div>
  $unsafe{builder.chart()}
  <div data-scripted hidden>
    @if(builder.aids().hint())<p class="message" data-show="hint" hidden></p>@endif
    <div class="row builder-selection">
      <button type="button" class="compact" data-action="earlier">← Earlier</button>
      <button type="button" class="compact" data-action="later">Later →</button>
      <span role="status" data-show="selected"></span>
    </div>
    <div class="row builder-tools">
      <select aria-label="Start from">
        <option value="" disabled>Start from…</option>
        @for(int index = 0; index < builder.starts().size(); index++)
          <option value="${index}">${builder.starts().get(index).label()}: ${builder.makespan(builder.starts().get(index))}</option>
        @endfor
      </select>
      @if(builder.aids().bestOrder())
          <button type="button" data-action="best" data-machine="0">Best order for machine 1</button>
          <button type="button" data-action="best" data-machine="1">Best order for machine 2</button>
        @endif
      @if(!builder.secret())<button type="button" data-action="share">Share this draft</button>@endif
    </div>
    <label data-link hidden>The draft's link <input readonly></label>
    <p class="builder-notice" role="status" data-show="notice"></p>
    <p class="hint">Drag a job along either machine.<span class="keys"> With keys: arrows choose a job, and <kbd>Shift</kbd> + arrow moves it.</span> @template.parts.help("playground#building-a-schedule", "More on building")</p>
  </div>
  ${moreFields}
</form>
<script type="module" src="/static/js/play/builder.js"></script>
@endif
