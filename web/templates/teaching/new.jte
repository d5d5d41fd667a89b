@param lagshop.site.http.PageContext context
@param lagshop.site.contest.teaching.CreationRoutes.View view
@template.layout(context = context, title = "New contest", content = @`
  <p class="crumb"><a href="/contests">Contests</a></p>
  <h1>New contest</h1>
  <form method="post" action="/contests" class="panel settings">
    @template.program.kind(context, view.runners())
    @template.teaching.fields(context, view.settings(), true)
    <p class="row"><button class="primary">Make the contest</button> @template.parts.help("teachers#settings", "What each setting does")</p>
  </form>
`)
