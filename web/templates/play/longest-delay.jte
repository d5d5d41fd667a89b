@param lagshop.site.http.PageContext context
@param lagshop.site.play.LongestDelaySteps view
@template.play.stepping(context = context, stored = view.stored, algorithm = lagshop.solve.Algorithm.LONGEST_DELAY, content = @`
  <div class="steps">
    @for(var step : view.steps())
      <section class="panel">
        <h2>${step.title()}</h2>
        <p class="sentence">${step.sentence()}</p>
        $unsafe{step.chart()}
      </section>
    @endfor
  </div>
  <p class="sentence">${view.closing()}</p>
`)
