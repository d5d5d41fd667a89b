@import lagshop.site.editor.Grid
@import lagshop.site.http.Texts
@param lagshop.site.http.Frame frame
@param lagshop.site.instance.StoredInstance view
@template.layout(frame = frame, title = "Edit: " + view.title(), content = @`
  @template.play.header(view, "Edit the instance", "Edit")
  <p class="empty">The grid holds ${Texts.count(Grid.MAX_ROWS, "job")}, and this instance has ${Texts.grouped(view.jobCount())}.
    <a href="${view.path()}/instance.csv">Download it</a>, change it in a spreadsheet, and <a href="/">upload it again</a>.</p>
`)
