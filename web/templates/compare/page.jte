@param lagshop.site.http.PageContext context
@param lagshop.site.compare.Comparison view
@template.layout(context = context, title = "Compare: " + view.stored().title(), content = @`
  @template.play.header(view.stored(), "Compare schedules", "Compare")
  <form id="comparison" class="panel zoomable" action="${view.stored().path()}/compare" data-follow autocomplete="off">
    <fieldset class="row choices">
      <legend class="unseen">Schedules</legend>
      @for(var offer : view.offers())
        <label class="check"><input type="checkbox" name="show" value="${offer.id()}" checked="${view.shows(offer)}"> <bdi>${offer.label()}</bdi></label>
      @endfor
      <label class="check apart"><input type="checkbox" name="view" value="jobs" checked="${view.byJob()}"> One row per job</label>
    </fieldset>
    @template.play.zoom(view.stretch())
    @template.play.trouble()
    <div id="stage" tabindex="-1" data-swap>
      <div class="${view.stretch().isWhole() ? null : "zoomed"}">$unsafe{view.gantt().inline()}</div>
    </div>
    <div id="summary" data-swap>
      @template.parts.table(label = "The schedules in numbers", content = @`
        <thead><tr><th>Schedule</th><th class="number">Makespan</th><th class="number">Above the optimum</th><th class="number">Guarantee</th><th class="number">Score</th><th class="screen-only"><span class="unseen">Action</span></th></tr></thead>
        @for(var one : view.shown())
          <tr>
            <th scope="row"><bdi>${one.label()}</bdi></th>
            <td class="number">${one.makespan().toPlainString()}</td>
            <td class="number">${view.aboveOptimum(one)}</td>
            <td class="number">${view.guarantee(one)}</td>
            <td class="number">${view.score(one)}</td>
            <td class="number screen-only">@if(view.stored().jobCount() <= lagshop.site.play.Builder.MAX_JOBS)<a href="${view.stored().path()}/build?from=${one.id()}">Build on it</a>@endif</td>
          </tr>
        @endfor
      `)
      <p class="row">
        <a id="svg-link" class="button" href="${view.fileLink()}" download="comparison.svg">Save SVG</a>
        <button id="save-png" type="button" data-action="png" data-scripted hidden>Save PNG</button>
        <button id="print" type="button" data-action="print" data-scripted hidden>Print</button>
      </p>
    </div>
  </form>
  <form id="adding" class="row fields" action="${view.stored().path()}/compare">
    <div id="kept" data-swap hidden>@for(var one : view.shown())<input type="hidden" name="show" value="${one.id()}">@endfor</div>
    <label>Add a schedule that somebody shared <input name="add" placeholder="The submission's link" required></label>
    <button>Add</button>
  </form>
  <script type="module" src="/static/js/play/compare.js"></script>
`)
