@param lagshop.site.http.PageContext context
@param lagshop.site.contest.roster.RosterRoutes.Links view
!{String path = view.participant().contest().path();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Roster", content = @`
  <h2>One-time sign-in links</h2>
  <p class="muted">Give each student their own, and nobody else's. A link works once, within 30 days. This page is not shown again, but the download makes new links at any time.</p>
  <div class="row">
    @template.parts.button(context = context, action = path + "/links", label = "Download the unused links (CSV)", style = "primary")
    <a href="${path}/roster">Back to the roster</a>
  </div>
  @if(!view.invitations().isEmpty())
    @template.parts.table(label = "Links", content = @`
      <thead><tr><th>Student</th><th>Link</th></tr></thead>
      @for(var invitation : view.invitations())
        <tr>@template.roster.person(invitation.member().name(), invitation.member().ids())<td><code>${invitation.link()}</code></td></tr>
      @endfor
    `)
  @endif
`)
