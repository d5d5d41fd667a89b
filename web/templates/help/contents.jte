@param lagshop.site.http.PageContext context
@param lagshop.site.help.HelpPage view
@template.layout(context = context, title = view.title(), content = @`
  <article class="manual">$unsafe{view.html()}</article>
`)
