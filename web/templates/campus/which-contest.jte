@param lagshop.site.http.PageContext context
@param lagshop.site.campus.course.LinkRoutes.View view
!{String action = lagshop.site.campus.course.LinkRoutes.path(view.link()); boolean none = view.inherited().isEmpty() && view.usable().isEmpty() && view.others().isEmpty();}
@template.layout(context = context, title = "Which contest is it?", content = @`
  <h1>Which contest is “<bdi>${view.link().title()}</bdi>”?</h1>
  <p class="lead">
    Students who open this link in <bdi>${view.course().title()}</bdi> will join it, and its grades will go to the gradebook at the close.
    @template.parts.help("campus#in-a-course", "Teaching from an LMS")
  </p>
  @if(view.inheritsOthers())
    <p class="message">This course is a copy of one whose contests you do not teach. For a copy of one, ask its teacher to open this link, or open a link in the earlier course first.</p>
  @endif
  @if(!view.inherited().isEmpty())
    <section class="panel" id="inherited">
      <h2>From the course that this one is a copy of</h2>
      <p class="muted">A copy has the same settings, later dates, new seeds and no students.</p>
      @template.campus.choices(context, action, view.inherited(), false)
    </section>
  @endif
  @if(!view.usable().isEmpty())
    <section class="panel" id="usable">
      <h2>Your contests</h2>
      <p class="muted">The course’s teachers become its teachers when they open the link.</p>
      @template.campus.choices(context, action, view.usable(), true)
    </section>
  @endif
  @if(!view.others().isEmpty())
    <section class="panel" id="others">
      <h2>From your other courses</h2>
      @template.campus.choices(context, action, view.others(), false)
    </section>
  @endif
  @if(none)
    <p class="muted">If you have contests under another Lagshop account, <a href="/sign-in">sign in to that</a>, and then open the link in your course again.</p>
  @endif
  <details id="new" open="${none || context.typed().containsKey("title")}">
    <summary>A new contest</summary>
    <form method="post" action="${action}" class="panel settings">
      @template.program.kind(context, view.fresh().runners())
      @template.teaching.fields(context, view.fresh().settings().weeksLater(0, view.link().title()), true)
      <p class="row"><button class="primary">Make the contest</button> @template.parts.help("teachers#settings", "What each setting does")</p>
    </form>
  </details>
`)
