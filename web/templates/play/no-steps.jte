@param lagshop.site.http.PageContext context
@param lagshop.site.play.PlayRoutes.NoSteps view
@template.layout(context = context, title = "Step through SPECIAL: " + view.stored().title(), content = @`
  @template.play.header(view.stored(), "Step through SPECIAL", "Steps")
  <p class="empty">${view.objection()} <a href="${view.stored().path()}/edit">Give the jobs fixed times</a>, or
    <a href="/generate">generate an instance</a> that has them.</p>
`)
