@param lagshop.site.http.PageContext context
@param lagshop.site.play.Steps view
@template.play.stepping(context = context, stored = view.stored, algorithm = lagshop.solve.Algorithm.SPECIAL, content = @`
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
`)
