@param lagshop.site.http.Frame frame
@param lagshop.site.help.HelpPage view
@template.layout(frame = frame, title = view.title(), content = @`
  <article class="manual">$unsafe{view.html()}</article>
`)
