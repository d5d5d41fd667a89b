@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.ReceiptRoutes.View view
!{var participant = view.participant(); var receipt = view.receipt(); var submission = receipt.submission(); var contest = participant.contest();}
@template.contest.layout(context = context, participant = participant, tab = "Receipt", content = @`
  <div class="heading" id="receipt">
    <div>
      <h2 class="${submission.feasible() ? "feasible" : "infeasible"}">${submission.feasible() ? "Feasible" : "Not feasible"}</h2>
      <p class="muted">
        <a href="${contest.path()}/i/${receipt.label()}">Instance ${receipt.label()}</a>, by <bdi>${view.author()}</bdi>.
        The server received it on @template.parts.time(submission.receivedAt(), "second")
        <span class="tag ${receipt.counted() && !receipt.late() ? "good" : "warn"}">${receipt.status()}</span>
        @template.parts.help("site#verdicts", "Reading a verdict")
      </p>
    </div>
    @if(submission.feasible())
      <dl class="figures">
        <div><dt>Makespan</dt><dd>${submission.value().toPlainString()}</dd></div>
        <div><dt>Score</dt><dd>${receipt.score().toPlainString()}</dd></div>
      </dl>
    @endif
  </div>
  @if(view.progress() != null)<div id="progress">@template.contest.progress(view.progress())</div>@endif
  @template.submission.findings(view.shown())
  @if(!view.attachments().isEmpty())
    <section>
      <h2>Method</h2>
      @for(var attachment : view.attachments())
        @if(attachment.receivedAt().isAfter(submission.receivedAt()))
          <p class="muted">Added on @template.parts.time(attachment.receivedAt(), "second") @if(view.cameLate(attachment))<span class="tag warn">after the deadline</span>@endif</p>
        @endif
        @if(!attachment.note().isEmpty())<pre>${attachment.note()}</pre>@endif
        @if(attachment.hasSource())<p>Source: <a href="${submission.path()}/source${view.attachments().size() == 1 ? "" : "?place=" + attachment.place()}">${attachment.sourceName()}</a></p>@endif
      @endfor
    </section>
  @endif
  <div class="row">
    @if(participant.teaches() && !submission.author().isSolver())
      @template.parts.button(context = context, action = contest.path() + "/void/" + submission.id(), label = submission.voided() ? "Restore" : "Void", name = "voided", value = String.valueOf(!submission.voided()), style = submission.voided() ? null : "danger")
    @endif
    @if(view.own() && !participant.isStudentView() && contest.showsAnswers(participant.now()))
      @template.parts.button(context = context, action = submission.path() + "/share", label = submission.shared() ? "Stop sharing" : "Share with the class", name = "shared", value = String.valueOf(!submission.shared()))
    @endif
    @template.parts.copy(context.baseUrl() + submission.path())
    <a href="${submission.path()}/gantt.svg" download>Chart (SVG)</a>
    @if(submission.feasible())<a href="${submission.path()}/schedule.csv">Schedule (CSV)</a>@endif
  </div>
  @if(view.own())
    <section class="panel">
      <h2>${submission.feasible() ? "Try another" : "Mend it and try again"}</h2>
      @template.contest.form(context, participant, receipt.label())
    </section>
  @endif
`)
