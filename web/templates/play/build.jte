@param lagshop.site.http.PageContext context
@param lagshop.site.play.PlayRoutes.BuildView view
@template.layout(context = context, title = "Build a schedule: " + view.stored().title(), content = @`
  @template.play.header(view.stored(), "Build a schedule", "Build")
  @template.play.builder(context, view.builder())
  <p><a href="${view.stored().path()}#submit">Paste or upload a schedule instead</a></p>
`)
