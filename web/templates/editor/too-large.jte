@import lagshop.site.editor.JobGrid
@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.instance.StoredInstance view
@template.layout(context = context, title = "Edit: " + view.title(), content = @`
  @template.play.header(view, "Edit the instance", "Edit")
  <p class="empty">The grid holds ${Counts.count(JobGrid.MAX_ROWS, "job")}, and this instance has ${Counts.grouped(view.jobCount())}.
    <a href="${view.path()}/instance.csv">Download it</a>, change it in a spreadsheet, and <a href="/">upload it again</a>.</p>
`)
