@param lagshop.site.http.Frame frame
@param lagshop.site.contest.standings.StandingsRoutes.View view
!{var seat = view.seat(); String path = seat.contest().path();}
@template.contest.layout(frame = frame, seat = seat, tab = "Standings", content = @`
  <div class="heading">
    <p class="muted">Each cell has the score, and beneath it the makespan. The table updates by itself.
      @if(view.own() != null && !view.table().page().rows().contains(view.own()))<strong>Your rank is ${view.own().rank()}, with ${view.table().standings().shown(view.own().row().total())}.</strong>@endif
      @if(seat.teaches() && seat.contest().frozenAt(seat.now()).isPresent())<span class="tag warn">frozen for students</span>@endif
      @if(seat.teaches())@template.parts.help("teachers#scores", "How grades come about")@else@template.parts.help("students#scores", "How scores work")@endif
    </p>
    <div class="row">
      <a class="button" href="${path}/history">Scores over time</a>
      <a class="button" href="${path}/projector">Projector</a>
      @if(seat.teaches())
        <a class="button" href="${path}/grades.csv">Grades (CSV)</a>
        <a class="button primary" href="${path}/grades.xlsx">Grades (Excel)</a>
      @endif
    </div>
  </div>
  <div class="standings" data-live="${path}/standings/events?page=${view.table().page().number()}" data-own="${view.own() == null ? null : view.own().row().key()}">@template.contest.table(view.table())</div>
  @template.parts.pager(view.table().page())
`)
