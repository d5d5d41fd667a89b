@param lagshop.site.http.PageContext context
@param lagshop.site.contest.standings.StandingsRoutes.View view
!{var contest = view.participant().contest();}
@template.layout(context = context, title = contest.title(), bare = true, content = @`
  <div class="projector">
    <div class="heading">
      <h1><a href="${contest.path()}/standings">${contest.title()}</a></h1>
      @template.contest.clock(view.participant())
    </div>
    <div class="standings" data-live="${contest.path()}/standings/events?projector=true&amp;page=${view.table().page().number()}">@template.contest.table(view.table())</div>
  </div>
`)
