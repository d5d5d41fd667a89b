@param lagshop.site.http.Frame frame
@param lagshop.site.contest.ContestSettings view
@template.layout(frame = frame, title = "New contest", content = @`
  <p class="crumb"><a href="/contests">Contests</a></p>
  <h1>New contest</h1>
  <form method="post" action="/contests" class="panel settings">
    @template.contest.fields(frame, view, true)
    <button class="primary">Make the contest</button>
  </form>
`)
