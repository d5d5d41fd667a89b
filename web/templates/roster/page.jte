@import lagshop.model.internal.Counts
@import lagshop.site.contest.grades.Gradebook
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.roster.RosterRoutes.View view
!{var contest = view.participant().contest(); long waiting = view.students().stream().filter(row -> row.awaitsLink()).count();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Roster", content = @`
  <div class="columns">
    <section class="panel">
      <h2>Import a class list</h2>
      <p class="muted">Import it again whenever it changes. You see what will happen before anything does. @template.parts.help("roster#files", "What a class list looks like")</p>
      @if(contest.isInCourse())@template.parts.button(context = context, action = contest.path() + "/course/roster", label = "Fetch it from the course")@endif
      <form method="post" action="${contest.path()}/roster" enctype="multipart/form-data">
        @template.parts.csrf(context)
        <label>Roster file <span class="hint">CSV or Excel, such as an export from Canvas or Moodle</span> <input type="file" name="file"></label>
        <label>Or paste it <textarea name="text" rows="3" placeholder="name,id,email">
${context.typed("text")}</textarea></label>
        @if(!context.error().isEmpty())@template.roster.encoding(context.typed("encoding"))@endif
        <button class="primary">Preview the import</button>
      </form>
    </section>
    @if(!view.students().isEmpty())
      <section class="panel">
        @if(waiting > 0 && context.is(lagshop.site.user.Role.TEACHER))
          <h2>Sign-in links</h2>
          <p class="muted">For the ${Counts.count(waiting, "student")} not signed in yet, with their e-mail for a mail merge.</p>
          <div class="links-file">@template.parts.button(context = context, action = contest.path() + "/links", label = "Download the unused links (CSV)")</div>
        @endif
        <h2>Gradebook files</h2>
        <p class="muted">Each student's percentage, under the ids that the roster brought. @template.parts.help("roster#gradebook-files", "How to import them")</p>
        @for(Gradebook gradebook : Gradebook.values())
          !{var leftOut = gradebook.leftOut(contest.students()); String system = gradebook == Gradebook.CANVAS ? "Canvas" : "Moodle";}
          @if(leftOut.size() == contest.members().size())
            <p class="muted">No student has an id that ${system} knows.</p>
          @else
            <p>
              <a class="button" href="${contest.path()}/grades.csv?for=${system.toLowerCase(java.util.Locale.ROOT)}">Grades for ${system}</a>
              @if(!leftOut.isEmpty())
                <span class="tag warn">${leftOut.size()} left out, for lack of an id</span>
                @for(var member : leftOut.subList(0, Math.min(10, leftOut.size())))<a class="listed" href="${contest.path()}/roster/${member.accountId()}"><bdi>${member.name()}</bdi></a> @endfor
              @endif
            </p>
          @endif
        @endfor
      </section>
    @endif
  </div>
  <section id="students">
    <h2>${Counts.count(view.students().size(), "student")}</h2>
    @if(view.students().isEmpty())
      <p class="empty">Nobody yet. Import a class list, or hand out the join link from the dashboard.</p>
    @else
      <p class="muted">Open a student to correct their name or ids, to merge two rows of one person, or to remove them.</p>
      @template.parts.table(label = "List of students", content = @`
        <thead><tr><th>Student</th><th>Account</th></tr></thead>
        @for(var row : view.students())
          <tr>
            @template.roster.person(row.member().name(), row.member().ids(), contest.path() + "/roster/" + row.accountId())
            <td>@template.roster.status(row)</td>
          </tr>
        @endfor
      `)
    @endif
  </section>
  @if(!view.removed().isEmpty())
    <section id="removed">
      <h2>Removed</h2>
      <p class="muted">Their work is kept, and counts again once you readmit them or import a list that has them.</p>
      @template.parts.table(label = "Removed students", content = @`
        @for(var row : view.removed())
          <tr>
            @template.roster.person(row.member().name(), row.member().ids(), contest.path() + "/roster/" + row.accountId())
            <td>@template.parts.button(context = context, action = contest.path() + "/members/" + row.accountId() + "/readmit", label = "Readmit", style = "compact")</td>
          </tr>
        @endfor
      `)
    </section>
  @endif
`)
