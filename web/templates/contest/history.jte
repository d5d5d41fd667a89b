@param lagshop.site.http.PageContext context
@param lagshop.site.contest.standings.StandingsRoutes.History view
@template.contest.layout(context = context, participant = view.participant(), tab = "Standings", content = @`
  <h2>Scores over time</h2>
  @if(view.plot().isEmpty())
    <p class="empty">The plot begins with the first feasible schedule. <a href="${view.participant().contest().path()}">Go to the instances</a>.</p>
  @else
    <figure class="panel">
      $unsafe{view.plot()}
      <figcaption>The leaders${view.participant().teaches() ? "" : ", and you"}. A total falls when somebody else finds a better schedule.</figcaption>
    </figure>
  @endif
`)
