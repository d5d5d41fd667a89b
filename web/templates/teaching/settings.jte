@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant view
!{var contest = view.contest(); boolean staff = context.is(lagshop.site.user.Role.TEACHER);}
@template.contest.layout(context = context, participant = view, tab = "Settings", content = @`
  <form method="post" action="${contest.path()}/settings" class="panel settings${contest.programs() == null ? "" : " programs"}">
    @template.teaching.fields(context, contest.settings(), false)
    <p class="row"><button class="primary">Save</button> @template.parts.help("teachers#settings", "What each setting does")</p>
  </form>
  <div class="columns">
    <section class="panel">
      <h2>Teachers</h2>
      <ul class="links">
        @for(var teacher : contest.teachers())
          <li>
            <bdi>${teacher.name()}</bdi>
            @if(staff && teacher.id() != view.user().id())
              @template.parts.button(context = context, action = contest.path() + "/teachers/remove", label = "Remove", name = "teacherId", value = String.valueOf(teacher.id()), style = "compact")
            @endif
          </li>
        @endfor
      </ul>
      @if(staff)
        <form method="post" action="${contest.path()}/teachers" class="row fields">
          @template.parts.csrf(context)
          <label>Co-teacher's name <input name="teacher" value="${context.typed("teacher")}" required></label>
          <button>Add</button>
        </form>
      @endif
    </section>
    <section class="panel">
      <h2>Next term</h2>
      <p class="muted">A copy has the same settings and teachers, no students, and new seeds for the generated instances.@if(contest.isInCourse()) A copy of the course offers one when you open its link.@endif</p>
      <div class="row">
        @if(staff)@template.parts.button(context = context, action = contest.path() + "/copy", label = "Copy this contest")@endif
        @template.parts.button(context = context, action = contest.path() + "/delete", label = "Delete", style = "danger", confirm = "Delete this contest? That works only while no student has submitted.")
      </div>
    </section>
  </div>
`)
