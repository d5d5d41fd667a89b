@param lagshop.site.http.PageContext context
@param lagshop.site.submission.LeaderboardRoutes.OfInstance view
@template.layout(context = context, title = "Leaderboard of " + view.instance().title(), content = @`
  <p class="crumb"><a href="${view.instance().path()}">${view.instance().title()}</a></p>
  <h1>Leaderboard</h1>
  @template.submission.leaders(context, view.results(), view.page().rows(), view.instance().listed())
  @template.parts.pager(view.page())
`)
