@param lagshop.site.http.PageContext context
@param lagshop.site.program.ProgramRoutes.View view
!{var participant = view.participant(); var contest = participant.contest(); var receipt = view.receipt(); var program = receipt.program();}
!{var waiting = receipt.last() != null && receipt.last().progress() != null ? receipt.last() : receipt.provisional();}
@template.contest.layout(context = context, participant = participant, tab = "Programs", content = @`
  <div id="outcome">
    <div class="heading">
      <div>
        <h2>${program.name()}@if(participant.teaches() && !view.author().isEmpty()) by <a href="${contest.path()}/members/${program.accountId()}"><bdi>${view.author()}</bdi></a>@endif @template.program.tags(receipt)</h2>
        <p class="muted">Received @template.parts.time(program.receivedAt(), "second")</p>
      </div>
      <div class="row">
        @if(receipt.counts() && (participant.teaches() || participant.now().isBefore(contest.end(participant.member()))))
          @template.parts.button(context = context, action = program.path() + "/choice", label = program.chosen() ? "Use the best instead" : "Choose for the final run", name = "chosen", value = String.valueOf(!program.chosen()))
        @endif
        @if(participant.teaches())
          @template.parts.button(context = context, action = contest.path() + "/programs/rerun", label = "Run again", name = "program", value = program.id())
        @else
          <a class="button primary" href="${contest.path()}/editor">Back to the editor</a>
        @endif
      </div>
    </div>
    @if(waiting.progress() != null)
      <div data-live="${program.path()}/events" data-refresh="#outcome" role="status">@template.program.progress(waiting.progress(), waiting.testCount())</div>
      <p class="muted">It is safely handed in. You may leave this page.</p>
    @endif
    @for(var run : view.faulty())
      <p class="message warn">A runner failed ${lagshop.model.internal.Counts.count(run.faults(), "time")} on this program, at no cost to the student. ${run.lastFault()}</p>
    @endfor
    @template.program.printed("The compiler's messages", view.compiler())
    @if(receipt.provisional().score() != null)
      <div class="columns">
        @template.program.round("Provisional score", receipt.provisional())
        @if(receipt.last() != null && receipt.last().score() != null)@template.program.round("Final score", receipt.last())@endif
      </div>
      @if(!participant.teaches())<p class="muted">Hidden tests show only outcome and score. To see errors and output, use Try. @template.parts.help("programs#outcomes", "What the outcomes mean")</p>@endif
    @endif
    @if(!view.insides().isEmpty())
      <h3>For teachers only</h3>
      @template.parts.table(label = "Details of the tests", content = @`
        <thead><tr><th>Test</th><th class="number">Makespan</th><th class="number">Reference</th><th class="number">CPU time</th><th class="wide">Remarks</th></tr></thead>
        @for(var inside : view.insides())
          <tr>
            <td>${inside.test()}</td>
            <td class="number">${inside.makespan() == null ? "–" : inside.makespan().toPlainString()}</td>
            <td class="number">${inside.reference().toPlainString()}</td>
            <td class="number">${inside.details().cpuMillis()} ms</td>
            <td class="wrap">${inside.details().judgement().explanation()} @template.program.printed("Errors", inside.details().errors(), false)</td>
          </tr>
        @endfor
      `)
    @endif
  </div>
  <section>
    @if(view.source().isEmpty())
      <p class="empty">The source was deleted with its author's account.</p>
    @else
      <div class="heading"><h3>Source</h3> <a href="${program.path()}/source">Download</a></div>
      <pre class="source" tabindex="0">
${view.source()}</pre>
    @endif
  </section>
`)
