@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.experiment.Design design
@param lagshop.site.experiment.Findings findings
<section class="panel">
  <div class="heading">
    <div>
      <h2>${design.family().title()}: the worst of ${Counts.count(design.seeds(), "seed")}@if(design.againstQ()) at n = ${design.sizesText().replace(" ", ", ")}@endif</h2>
      <p class="muted">The true ratio to the optimum is at most the certified one.</p>
    </div>
    <div class="row">
      <a class="button" href="/experiments/trials.csv?${design.query()}">Save CSV</a>
      <a class="button" href="/experiments/plot.svg?${design.query()}" download="experiment.svg">Save SVG</a>
      <a href="/experiments?${design.query()}">Link to this result</a>
    </div>
  </div>
  $unsafe{findings.plot().inline()}
  <p class="hint">@template.play.unrefereed()</p>
</section>
@template.parts.table(label = "The mean and the worst certified ratio", content = @`
  <thead>
    <tr>
      <th>${design.againstQ() ? "q" : "Jobs"}</th>
      @for(var algorithm : findings.algorithms())<th class="number">${algorithm.title()}, mean</th><th class="number">worst</th>@endfor
    </tr>
  </thead>
  @for(var row : findings.rows())
    <tr>
      <th scope="row">${row.position().toPlainString()}</th>
      @for(var cell : row.cells())<td class="number">${cell.mean().toPlainString()}</td><td class="number">${cell.worst().toPlainString()}</td>@endfor
    </tr>
  @endfor
`)
