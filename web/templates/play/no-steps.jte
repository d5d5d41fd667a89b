@param lagshop.site.http.PageContext context
@param lagshop.site.play.PlayRoutes.NoSteps view
@template.play.stepping(context = context, stored = view.stored(), algorithm = view.algorithm(), content = @`
  <p class="empty">${view.objection()} <a href="${view.stored().path()}/steps?algorithm=block">Step through Block</a>, which takes any jobs, or
    <a href="/generate">generate an instance</a> with fixed times.</p>
`)
