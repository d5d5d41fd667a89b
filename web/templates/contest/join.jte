@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Contest view
@template.layout(context = context, title = "Join " + view.title(), content = @`
  <div class="narrow panel">
    <h1>${view.title()}</h1>
    <p>From @template.parts.time(view.settings().opensAt()) to @template.parts.time(view.settings().closesAt())</p>
    <p class="muted">You join as <bdi>${context.user().name()}</bdi>. The contest's teachers will see what you submit to it.</p>
    @template.parts.button(context = context, action = "/join", label = "Join the contest", name = "code", value = view.joinCode(), style = "primary")
  </div>
`)
