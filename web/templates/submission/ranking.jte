@param lagshop.site.http.Frame frame
@param lagshop.site.submission.PeoplePages.OfInstance view
@template.layout(frame = frame, title = "Leaderboard of " + view.instance().title(), content = @`
  <p class="crumb"><a href="${view.instance().path()}">${view.instance().title()}</a></p>
  <h1>Leaderboard</h1>
  @template.submission.leaders(frame, view.results(), view.page().rows())
  @template.parts.pager(view.page())
`)
