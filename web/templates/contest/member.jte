@import lagshop.site.contest.teaching.DateTimes
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.teaching.MemberRoutes.View view
!{var contest = view.participant().contest(); var member = view.member(); var zone = contest.settings().zone(); String path = contest.path() + "/members/" + member.accountId();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Dashboard", content = @`
  <div class="heading">
    <h2><bdi>${member.name()}</bdi> @if(contest.settings().pseudonyms())<span class="tag">${member.pseudonym()}</span>@endif</h2>
    <div class="row">
      @if(view.resettable())
        @template.parts.button(context = context, action = path + "/reset", label = "Reset the password", confirm = "End this student's password, sign-ins and tokens, and make a new link?")
      @endif
      @template.parts.button(context = context, action = path + "/remove", label = "Remove from the contest", style = "danger", confirm = "Remove this student? Their schedules will stop counting, also as references for others.")
    </div>
  </div>
  <form method="post" action="${path}" class="panel row fields">
    @template.parts.csrf(context)
    <label>Identifier <input name="identifier" value="${context.typed("identifier", member.identifier())}"></label>
    <label>Extension until <span class="hint">${zone.getId()}</span>
      <input type="datetime-local" name="extendedUntil" value="${context.typed("extendedUntil", DateTimes.field(member.extendedUntil(), zone))}">
    </label>
    <button class="primary">Save</button>
  </form>
  <h2>Submissions</h2>
  @if(view.page().rows().isEmpty())
    <p class="empty">Nothing sent yet.</p>
  @else
    <p class="muted">Open one to see its chart and method, or to void it.</p>
    @template.contest.attempts(view.page().rows())
    @template.parts.pager(view.page())
  @endif
`)
