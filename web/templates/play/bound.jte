@import lagshop.bound.Bound
@param lagshop.site.http.PageContext context
@param lagshop.site.play.BoundView view
!{var window = view.window(); var explanation = view.explanation(); var instance = view.instance();}
@template.layout(context = context, title = "Why the bound holds: " + view.stored().title(), content = @`
  @template.play.header(view.stored(), "Why the bound holds", "Bound")
  <section class="panel">
    <div class="heading">
      <h2 id="conclusion" class="headline" aria-live="polite" data-swap>${view.conclusion()}</h2>
      <nav class="tabs snug" aria-label="Bound">
        @for(Bound other : view.bounds().witnessed())
          <a href="${view.link(other)}" aria-current="${other.witness().kind().equals(view.bound().witness().kind()) ? "true" : null}">${other.witness().explain(instance).title()}</a>
        @endfor
      </nav>
    </div>
    @if(window != null)
      <form class="sliders" action="${view.stored().path()}/bound" data-follow autocomplete="off">
        <p class="hint">Number the jobs by falling delay. The window runs from number s to number e.</p>
        <div class="slider">
          <label for="s">From</label>
          <input id="s" name="s" type="range" min="1" max="${instance.size()}" value="${window.s()}" data-least>
          <output id="s-number" for="s" data-swap>s = ${window.s()}</output>
        </div>
        <div class="slider">
          <label for="e">To</label>
          <input id="e" name="e" type="range" min="1" max="${instance.size()}" value="${window.e()}" data-most>
          <output id="e-number" for="e" data-swap>e = ${window.e()}</output>
          <button data-unscripted>Show</button>
        </div>
      </form>
      @template.play.trouble()
    @elseif(view.isPriced())
      <form class="slider" action="${view.stored().path()}/bound" data-follow autocomplete="off">
        <input type="hidden" name="kind" value="price">
        <label for="job">Job</label>
        <input id="job" name="job" type="range" min="1" max="${instance.size()}" value="${view.job() + 1}">
        <output id="job-name" for="job" data-swap><bdi>${lagshop.site.text.Texts.shortened(instance.jobName(view.job()), 12)}</bdi></output>
        <button data-unscripted>Show</button>
      </form>
      @template.play.trouble()
    @endif
    <div id="lit" data-swap>
      $unsafe{view.chart()}
      @if(window != null)<p class="sentence">${view.standing()}</p>@endif
    </div>
  </section>
  <div id="argument" class="columns" data-swap>
    <div>
      <h2>The argument</h2>
      <p>A job's path is its head (machine 1's work up to its end), its delay, and its tail (machine 2's work from its start). The makespan is the longest path.</p>
      <p>${explanation.words()}</p>
      <div class="formula" role="group" aria-label="The bound in numbers" tabindex="0">
        @for(var sum : explanation.sums())@template.catalog.sum(sum)@endfor
      </div>
    </div>
    @if(window != null)
      <div>
        <h2>The least that each column can add up to</h2>
        @template.parts.table(label = "The least heads, delays and tails", content = @`
          <thead><tr><th>Number</th><th class="number">Head</th><th class="number">Delay</th><th class="number">Tail</th></tr></thead>
          <tbody class="totalled">
            @for(var row : view.rows(window))
              <tr><th scope="row">${row.label()}</th><td class="number">${row.head()}</td><td class="number">${row.delay()}</td><td class="number">${row.tail()}</td></tr>
            @endfor
          </tbody>
        `)
        <p>${view.averaging(window)}</p>
      </div>
    @endif
  </div>
  <script type="module" src="/static/js/play/live.js"></script>
`)
