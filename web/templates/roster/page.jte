@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant view
@template.contest.layout(context = context, participant = view, tab = "Roster", content = @`
  <form method="post" action="${view.contest().path()}/roster" enctype="multipart/form-data">
    @template.parts.csrf(context)
    <label>Roster file <input type="file" name="file"></label>
    <label>Or paste it <textarea name="text" rows="3" placeholder="name,id">
${context.typed("text")}</textarea></label>
    <button>Import</button>
  </form>
`)
