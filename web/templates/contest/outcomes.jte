@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.HandInRoutes.Outcomes view
@template.contest.layout(context = context, participant = view.participant(), tab = "Receipt", content = @`
  @if(view.outcomes().isEmpty())
    <h2>Nothing was stored</h2>
  @else
    <h2>Receipt</h2>
    @template.parts.table(label = "A verdict for each file", content = @`
      <thead><tr><th>File</th><th>Instance</th><th class="number">Makespan</th><th class="number">Score</th><th>Received</th><th>Status</th><th>Read as</th></tr></thead>
      @for(var outcome : view.outcomes())
        <tr>
          <td>${outcome.file()}</td>
          @if(outcome.accepted() == null)
            <td colspan="6" class="wrap"><span class="tag bad">not stored</span> ${outcome.refusal()}</td>
          @else
            !{var receipt = outcome.accepted().receipt();}
            <td>${receipt.label()}</td>
            <td class="number">@template.submission.outcome(receipt.submission())</td>
            <td class="number">${receipt.score() == null ? "" : receipt.score().setScale(3).toPlainString()}</td>
            <td>@template.parts.time(receipt.submission().receivedAt(), "second")</td>
            <td><a href="${receipt.submission().path()}">${receipt.status()}</a></td>
            <td class="wrap">${outcome.accepted().reading().value().readAs()}</td>
          @endif
        </tr>
      @endfor
    `)
  @endif
  <div class="panel">@template.contest.form(context, view.participant(), view.label())</div>
`)
