@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.submission.ProfileRoutes.Profile view
@template.layout(context = context, title = view.account().name(), content = @`
  <div class="heading">
    <div>
      <h1><bdi>${view.account().name()}</bdi></h1>
      <p class="muted">Here since @template.parts.time(view.account().createdAt(), "day")</p>
    </div>
    @if(view.own())
      <div class="row">
        <a class="button" href="/account">Account and API tokens</a>
        @template.parts.button(context = context, action = "/sign-out", label = "Sign out")
      </div>
    @endif
  </div>
  <h2>Submissions</h2>
  @if(view.page().rows().isEmpty())
    <p class="empty">None yet.@if(view.own()) <a href="/library">Pick an instance</a> and try a schedule.@endif</p>
  @else
    @template.parts.table(label = "List of submissions", content = @`
      <thead><tr><th class="wide">Instance</th><th class="number">Makespan</th><th class="number">Score</th><th>Sent</th><th>Schedule</th></tr></thead>
      @for(var line : view.page().rows())
        !{var submission = line.submission();}
        <tr>
          <td>@if(submission.inContest())<a href="/c/${submission.board().key()}">In a contest</a>@else<a href="${line.instance().path()}">${line.instance().title()}</a>@endif</td>
          <td class="number">@template.submission.outcome(submission)</td>
          <td class="number">${line.score() == null ? "" : line.score().setScale(3).toPlainString()}</td>
          <td>@template.parts.time(submission.receivedAt())</td>
          <td>@if(line.visible())<a href="${submission.path()}">Show</a>@else<span class="muted">private</span>@endif</td>
        </tr>
      @endfor
    `)
    @template.parts.pager(view.page())
  @endif
  @if(!view.uploads().isEmpty())
    <section>
      <h2>Your instances</h2>
      <ul class="links">
        @for(var upload : view.uploads())
          <li><a href="${upload.path()}">${upload.title()}</a> <span class="muted">${Counts.count(upload.jobCount(), "job")}</span></li>
        @endfor
      </ul>
    </section>
  @endif
`)
