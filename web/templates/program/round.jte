<%-- A program's outcomes on the provisional or the final tests. --%>
@param String title
@param lagshop.site.program.ProgramReceipt.Round round
<section>
  <h3>${title}@if(round.score() != null): <span class="score">${round.score().setScale(3).toPlainString()}</span>@endif</h3>
  @if(!round.lines().isEmpty())
    @template.parts.table(label = title + ", by test", content = @`
      <thead><tr><th>Test</th><th>Outcome</th><th class="number">Score</th></tr></thead>
      @for(var line : round.lines())
        <tr>
          <td>${line.test()}</td>
          <td><span class="${line.outcome() == lagshop.program.Outcome.OK ? "feasible" : "infeasible"}">${line.outcome().title()}</span></td>
          <td class="number">${line.score().setScale(3).toPlainString()}</td>
        </tr>
      @endfor
    `)
  @endif
</section>
