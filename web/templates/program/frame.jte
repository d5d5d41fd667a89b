<%-- A page about programs: among a contest's tabs, or on its own. --%>
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant participant
@param String tab
@param gg.jte.Content content
@if(participant == null)
  @template.layout(context = context, title = tab, content = @`
    <h1>${tab}</h1>
    ${content}
  `)
@else
  @template.contest.layout(context = context, participant = participant, tab = tab, content = content)
@endif
