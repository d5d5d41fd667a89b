@param lagshop.site.http.PageContext context
@param lagshop.site.play.Steps view
@template.layout(context = context, title = "Step through SPECIAL: " + view.stored.title(), content = @`
  @template.play.header(view.stored, "Step through SPECIAL", "Steps")
  <div class="steps">
    @if(view.mirrored())
      <section class="panel">
        <h2>Mirror the instance</h2>
        <p class="sentence">${view.opening()}</p>
      </section>
    @else
      <p class="lead">${view.opening()}</p>
    @endif
    <section class="panel">
      <h2>Sort by delay</h2>
      <p class="sentence">${view.sorting()}</p>
      $unsafe{view.sortedChart()}
    </section>
    <section class="panel" id="shifts">
      <h2>Take the best shift</h2>
      <form class="slider" action="${view.stored.path()}/steps" data-follow autocomplete="off">
        <label for="k">Shift</label>
        <input id="k" name="k" type="range" min="1" max="${view.size()}" value="${view.k}">
        <button data-unscripted>Show</button>
        @template.play.shift(context, view)
      </form>
      @template.play.trouble()
    </section>
    <section class="panel">
      <h2>Make it short</h2>
      <p class="sentence">${view.shortening()}</p>
      $unsafe{view.shortChart()}
    </section>
    @if(view.mirrored())
      <section class="panel">
        <h2>Mirror it back</h2>
        <p class="sentence">${view.unmirroring()}</p>
        $unsafe{view.finalChart()}
      </section>
    @endif
  </div>
  <p class="sentence">${view.closing()}</p>
  <p class="row">
    <a class="button primary" href="${view.stored.path()}/bound">See why the bound holds</a>
    <a class="button" href="${view.stored.path()}/build">Try to beat SPECIAL</a>
  </p>
  <script type="module" src="/static/js/play/live.js"></script>
`)
