@import lagshop.site.contest.roster.StudentRoutes
@param lagshop.site.http.PageContext context
@param StudentRoutes.View view
!{var contest = view.participant().contest(); var row = view.student(); var member = row.member(); String path = contest.path() + "/members/" + member.accountId();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Roster", content = @`
  <div class="heading">
    <h2><bdi>${member.name()}</bdi> @template.roster.status(row)</h2>
    <div class="row">
      @if(!row.removed())<a class="button" href="${path}">Submissions and extension</a>@endif
      @if(row.isResettable() && context.is(lagshop.site.user.Role.TEACHER))
        @template.parts.button(context = context, action = path + "/reset", label = "Reset the password", confirm = "End this student's password, sign-ins and tokens, and make a new link?")
      @endif
      @if(row.removed())
        @template.parts.button(context = context, action = path + "/readmit", label = "Readmit")
      @else
        @template.parts.button(context = context, action = path + "/remove", label = "Remove from the contest", style = "danger", confirm = "Remove this student? Their work is kept, but stops counting, also as a reference for others.")
      @endif
    </div>
  </div>
  <div class="columns">
    <form method="post" action="${contest.path()}/roster/${member.accountId()}" class="panel">
      <h3>Name and ids</h3>
      @template.parts.csrf(context)
      <label>Name <input name="name" value="${context.typed("name", member.name())}" required autocomplete="off"></label>
      @for(var kind : StudentRoutes.EDITED)
        <label>${kind.label()} <input name="${kind.field()}" value="${context.typed(kind.field(), member.ids().get(kind))}" autocomplete="off" spellcheck="false"></label>
      @endfor
      <button class="primary">Save</button>
    </form>
    @if(!view.others().isEmpty())
      <form method="post" action="${path}/merge" class="panel" data-confirm="Merge these two rows? This cannot be undone.">
        <h3>Merge two rows of one person</h3>
        <p class="muted">One row remains, with the work and the ids of both. It keeps the account that the student has signed in to; if they have used both, this one. Anyone can sign up under any name, so ask the student first. @template.parts.help("roster#merging", "About merging")</p>
        @template.parts.csrf(context)
        <label>The same person as
          <select name="other" required>
            <option value="">Choose a row</option>
            @for(var other : view.others())
              <option value="${other.accountId()}">${other.member().name()} (${other.member().identifier().isEmpty() ? other.isListed() ? "no id" : "joined by code" : other.member().identifier()}${other.removed() ? ", removed" : ""})</option>
            @endfor
          </select>
        </label>
        <button>Merge</button>
      </form>
    @endif
  </div>
`)
