@param lagshop.site.http.Frame frame
@param lagshop.site.play.PlayPages.BuildView view
@template.layout(frame = frame, title = "Build a schedule: " + view.stored().title(), content = @`
  @template.play.header(view.stored(), "Build a schedule", "Build")
  @template.play.builder(frame, view.builder())
  <p><a href="${view.stored().path()}#submit">Paste or upload a schedule instead</a></p>
`)
