@param lagshop.site.http.PageContext context
@param lagshop.site.instance.StoredInstance view
@template.layout(context = context, title = "Submit to " + view.title(), content = @`
  <p class="crumb"><a href="${view.path()}">${view.title()}</a></p>
  <h1>Nothing was stored</h1>
  <div class="panel">@template.submission.form(context, view)</div>
`)
