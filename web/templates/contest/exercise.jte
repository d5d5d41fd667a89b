@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.ContestRoutes.ExerciseView view
!{var participant = view.participant(); var exercise = view.exercise(); String path = participant.contest().path() + "/i/" + exercise.label();}
@template.contest.layout(context = context, participant = participant, tab = "Instance " + exercise.label(), content = @`
  <div class="heading">
    <div>
      <h2>${exercise.label()} · ${exercise.title()} @if(exercise.personal())<span class="tag">${participant.teaches() ? "a sample draw" : "your own draw"}</span>@endif</h2>
      <p class="muted">@template.catalog.facts(view.instance())</p>
      <div class="row">
        <details class="menu"><summary>Download</summary><div>@template.catalog.formats(path + "/instance")</div></details>
        @if(view.builtIn() != null && !view.builtIn().author().isConstructive())<a href="${view.builtIn().path()}">The search's schedule</a>@endif
      </div>
    </div>
    <dl class="figures">
      <div><dt>Lower bound</dt><dd>${view.stored().lowerBound().toPlainString()}</dd></div>
      @if(view.progress() == null)<div><dt>Scores 100</dt><dd>${view.builder().target().makespan().toPlainString()}</dd></div>@endif
    </dl>
  </div>
  @if(!participant.contest().announcements().isEmpty())@template.contest.announcement(context, participant, participant.contest().announcements().get(0))@endif
  @if(view.progress() != null)<div id="progress">@template.contest.progress(view.progress())</div>@endif
  @if(!view.chart().isEmpty())<div class="panel">$unsafe{view.chart()}</div>@endif
  @if(view.builder().fits())
    @template.play.builder(context = context, builder = view.builder(), moreFields = @`@template.contest.method(context, participant.contest().settings().methodRule())`)
  @endif
  <div class="columns">
    <section class="panel">
      <h2>Hand in a file or text</h2>
      @template.contest.form(context, participant, exercise.label())
    </section>
    <div>@template.catalog.jobs(view.instance())</div>
  </div>
  @if(!view.attempts().isEmpty())
    <section>
      <h2>Your latest attempts</h2>
      @template.contest.attempts(view.attempts())
    </section>
  @endif
`)
