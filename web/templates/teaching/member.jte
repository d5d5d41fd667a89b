@import lagshop.site.contest.teaching.DateTimes
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.teaching.MemberRoutes.View view
!{var contest = view.participant().contest(); var member = view.member(); var zone = contest.settings().zone(); String path = contest.path() + "/members/" + member.accountId();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Dashboard", content = @`
  <div class="heading">
    <h2><bdi>${member.name()}</bdi> @if(contest.settings().pseudonyms())<span class="tag">${member.pseudonym()}</span>@endif</h2>
    <div class="row">
      @template.parts.button(context = context, action = contest.path() + "/student-view", label = "See it as this student", name = "student", value = String.valueOf(member.accountId()))
      @template.roster.link(contest, member)
    </div>
  </div>
  <form method="post" action="${path}" class="panel row fields">
    @template.parts.csrf(context)
    <label>Extension until <span class="hint">${zone.getId()}</span>
      <input type="datetime-local" name="extendedUntil" value="${context.typed("extendedUntil", DateTimes.field(member.extendedUntil(), zone))}">
    </label>
    <button class="primary">Save</button>
  </form>
  !{var adjustment = contest.adjustment(member);}
  <form method="post" action="${path}/adjustment" class="panel row fields">
    @template.parts.csrf(context)
    <label>Adjustment <span class="hint">points on the total of ${contest.fullMarks().toPlainString()}, such as 5 or -2.5</span>
      <input name="points" value="${context.typed("points", adjustment.map(set -> set.points().toPlainString()).orElse(""))}">
    </label>
    <label>Reason <span class="hint">the student sees it</span>
      <input name="reason" value="${context.typed("reason", adjustment.map(set -> set.reason()).orElse(""))}" maxlength="500">
    </label>
    <button>Adjust</button>
  </form>
  <h2>Submissions</h2>
  @if(contest.programs() != null)
    <p><a href="${contest.path()}/programs?student=${member.accountId()}">${lagshop.model.internal.Counts.count(contest.programs().of(member.accountId()).size(), "program")} handed in</a></p>
  @elseif(view.page().rows().isEmpty())
    <p class="empty">Nothing sent yet.</p>
  @else
    <p class="muted">Open one to see its chart and method, or to void it.</p>
    @template.contest.attempts(view.page().rows())
    @template.parts.pager(view.page())
  @endif
`)
