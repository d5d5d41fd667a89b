@import lagshop.generate.Family
@import lagshop.site.experiment.Design
@param lagshop.site.http.PageContext context
@param lagshop.site.experiment.ExperimentRoutes.View view
!{Design design = view.design(); boolean againstQ = context.typed("against", design.againstQ() ? "q" : "n").equals("q");}
@template.layout(context = context, title = "Experiments", content = @`
  <h1>Experiments</h1>
  <p class="lead">How close do the algorithms come in practice? Run them on many generated instances, and plot each one's certified ratio: its makespan over the lower bound. @template.parts.help("playground#experiments", "What is measured")</p>
  <form class="panel generator" method="post" action="/experiments">
    @template.parts.csrf(context)
    <div class="row fields">
      <label class="broad">Family
        <select name="family">
          @for(Family family : Family.values())
            <option value="${family.id()}" selected="${family.id().equals(context.typed("family", design.family().id()))}">${family.title()}</option>
          @endfor
        </select>
      </label>
      <label class="broad">Sizes, up to ${Design.MAX_SIZES} <input name="sizes" value="${context.typed("sizes", design.sizesText())}" required></label>
      <label>Seeds <input name="seeds" type="number" min="1" max="${Design.MAX_SEEDS}" value="${context.typed("seeds", String.valueOf(design.seeds()))}" required></label>
      <label>Plot against
        <select name="against">
          <option value="n">n</option>
          <option value="q" selected="${againstQ}">q</option>
        </select>
      </label>
      <button class="primary">Run</button>
    </div>
  </form>
  @template.play.trouble()
  <div id="outcome" data-swap>
    !{boolean running = view.task() != null && view.task().isActive();}
    @if(view.findings() != null && !(running && view.findings().lacksAlgorithms()))
      @if(view.findings().lacksAlgorithms())<p class="message">This result is older than some of the algorithms. Press Run to add them.</p>@endif
      @template.experiment.findings(context, design, view.findings())
    @elseif(running)
      <div class="panel" data-unfinished>
        <label>${view.task().state() == lagshop.site.queue.Task.State.QUEUED ? "Waiting for its turn" : "Running: " + view.percentDone() + "% done"}
          <progress max="100" value="${view.percentDone()}"></progress>
        </label>
        <p class="hint">The work goes on if you leave, and <a href="/experiments?${design.query()}">this page's link</a> will show the result.</p>
      </div>
    @elseif(view.task() != null && view.task().state() == lagshop.site.queue.Task.State.FAILED)
      <p class="message bad">This experiment failed on the server. Press Run to try it again.</p>
    @else
      <p class="empty">Press Run to get the plot. n is the number of jobs. q = (a − b) / a says how unequal the machines are: to vary it, a stays 100 while b falls to 0.</p>
    @endif
  </div>
  <script type="module" src="/static/js/play/live.js"></script>
`)
