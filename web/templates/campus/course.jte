@import lagshop.site.campus.course.CourseContest
@param lagshop.site.http.PageContext context
@param lagshop.site.campus.grades.GradebookRoutes.View view
!{var contest = view.participant().contest(); var tied = view.tied(); String path = contest.path() + "/course"; String lms = tied.platform().name();}
!{boolean held = !tied.trouble().isEmpty() && view.lines().stream().anyMatch(line -> line.dueAt().isPresent());}
@template.contest.layout(context = context, participant = view.participant(), tab = "Course", content = @`
  <div class="columns">
    <section class="panel">
      <h2><bdi>${tied.course().title()}</bdi></h2>
      <p class="muted">In ${lms}. Students join when they open a link. Fetch the class list to grade those who never do.</p>
      <ul class="links">
        @for(var link : view.links())
          <li>
            <bdi>${link.title()}</bdi>
            @template.parts.button(context = context, action = path + "/unlink", label = "Unlink", name = "link", value = link.id(), style = "compact", confirm = "Students cannot use this link until a teacher has opened it and chosen its contest again.")
          </li>
        @endfor
      </ul>
      @if(view.links().isEmpty())<p class="empty">No link leads here. Open one in the course, and choose this contest.</p>@endif
      <div class="row">
        @template.parts.button(context = context, action = path + "/roster", label = "Fetch the class list", style = "primary")
        @if(context.is(lagshop.site.user.Role.TEACHER))
          @template.parts.button(context = context, action = path + "/leave", label = "Leave the course", style = "danger", confirm = "No more grades are sent, and those who teach it only through the course lose it. Students and their work stay.")
        @endif
      </div>
    </section>
    <section class="panel">
      <h2>Sending grades</h2>
      <p class="muted">Each student’s percentage, and again whenever it changes afterwards. @template.parts.help("campus#grades", "What is sent, and when")</p>
      <form method="post" action="${path}/sending" class="row fields">
        @template.parts.csrf(context)
        <label>Send them
          <select name="sending">
            @for(var choice : CourseContest.Sending.values())<option value="${choice.name()}" selected="${choice == tied.sending()}">${choice.label()}</option>@endfor
          </select>
        </label>
        <button>Save</button>
      </form>
      @template.parts.button(context = context, action = path + "/resend", label = tied.lineItemGone() ? "Make a new column" : "Send all again")
    </section>
  </div>
  <section id="grades">
    <h2>${view.lines().stream().filter(line -> line.isSent()).count()} of ${lagshop.model.internal.Counts.count(view.lines().size(), "grade")} sent</h2>
    @if(tied.lineItemGone())
      <p class="message bad">The contest’s column has been deleted in ${lms}, so nothing is sent. Make a new one above, or link another assignment to this contest.</p>
    @elseif(held)
      <p class="message warn">${tied.trouble()} Next try: @template.parts.time(tied.nextTry(), "second")</p>
    @endif
    @if(view.lines().isEmpty())
      <p class="empty">No students yet. Fetch the class list, or wait for them to open the link.</p>
    @else
      @template.parts.table(label = "Grades for the gradebook", content = @`
        <thead><tr><th>Student</th><th class="number">Grade</th><th class="wide">In the gradebook</th></tr></thead>
        @for(var line : view.lines())
          !{var last = line.last();}
          <tr>
            <td class="person"><a href="${contest.path()}/roster/${line.member().accountId()}"><bdi>${line.member().name()}</bdi></a> <small>${line.member().identifier()}</small></td>
            <td class="number">${line.grade().percent().toPlainString()}%</td>
            <td class="delivery">
              @if(line.isSent() && !tied.lineItemGone())
                <span class="tag good">sent</span> ${last.sent().words()} on @template.parts.time(last.sentAt())
              @else
                @if(!line.withheld().isEmpty())<span class="tag">not sent</span> ${line.withheld()}
                @elseif(tied.lineItemGone())<span class="tag bad">not sent</span> The column has been deleted.
                @elseif(!line.trouble().isEmpty())<span class="tag bad">failed</span> ${line.trouble()} Next try: @template.parts.time(last.nextTry())
                @elseif(held)<span class="tag warn">waiting</span> ${tied.trouble()}
                @else<span class="tag">waiting</span> It is in the queue.@endif
                @if(last != null && last.sent() != null)<span class="muted">Last sent: ${last.sent().words()} on @template.parts.time(last.sentAt())</span>@endif
              @endif
            </td>
          </tr>
        @endfor
      `)
    @endif
  </section>
`)
