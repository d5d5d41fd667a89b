@param lagshop.site.http.PageContext context
@param lagshop.site.contest.standings.StandingsRoutes.View view
!{var participant = view.participant(); String path = participant.contest().path();}
@template.contest.layout(context = context, participant = participant, tab = "Standings", content = @`
  <div class="heading">
    <p class="muted">${participant.contest().programs() == null ? "Each cell has the score, and beneath it the makespan." : "The total is the weighted mean over all tests."} The table updates by itself.
      @if(view.own() != null && !view.table().page().rows().contains(view.own()))<strong>Your rank is ${view.own().rank()}, with ${view.table().standings().shown(view.own().row().total())}.</strong>@endif
      @if(participant.teaches() && participant.contest().frozenAt(participant.now()).isPresent())<span class="tag warn">frozen for students</span>@endif
      @if(participant.contest().settings().hideStandings())<span class="tag warn">hidden from students</span>@endif
      @if(participant.teaches())@template.parts.help("grading", "How grades come about")@else@template.parts.help("students#scores", "How scores work")@endif
    </p>
    <div class="row">
      <a class="button" href="${path}/history">Scores over time</a>
      <a class="button" href="${path}/projector">Projector</a>
      @if(participant.teaches())
        <a class="button" href="${path}/work.zip">Graded work (ZIP)</a>
        <a class="button" href="${path}/roster">For Canvas or Moodle</a>
        <a class="button" href="${path}/grades.csv">Grades (CSV)</a>
        <a class="button primary" href="${path}/grades.xlsx">Grades (Excel)</a>
      @endif
    </div>
  </div>
  <div class="standings" data-live="${path}/standings/events?page=${view.table().page().number()}" data-own="${view.own() == null ? null : view.table().standings().key(view.own().row())}">@template.contest.table(view.table())</div>
  @template.parts.pager(view.table().page())
`)
