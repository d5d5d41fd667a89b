@import lagshop.site.http.Role
@param lagshop.site.http.Frame frame
@param lagshop.site.contest.student.JoinRoutes.Mine view
@template.layout(frame = frame, title = "Contests", content = @`
  <div class="heading">
    <h1>Contests</h1>
    @if(frame.is(Role.TEACHER))<a class="button primary" href="/contests/new">New contest</a>@endif
  </div>
  @if(frame.user() == null)
    <p class="empty">A contest is a class's assignment, with a deadline and standings. <a href="${frame.signInUrl()}">Sign in</a> to see yours or to join one.</p>
  @else
    @if(view.contests().isEmpty())
      <p class="empty">${frame.is(Role.TEACHER) ? "You have no contest yet. Make one: it takes a title, two dates and some instances." : "You have not joined a contest yet. Enter the code that your teacher gave you."}</p>
    @else
      @template.parts.table(label = "Your contests", content = @`
        <thead><tr><th class="wide">Contest</th><th>Opens</th><th>Closes</th><th>Status</th></tr></thead>
        @for(var listing : view.contests())
          !{var settings = listing.settings();}
          <tr>
            <td><a href="/c/${listing.id()}">${settings.title()}</a> @if(listing.teaches())<span class="tag">teaching</span>@endif</td>
            <td>@template.parts.time(settings.opensAt())</td>
            <td>@template.parts.time(listing.deadline())</td>
            <td>@if(frame.now().isBefore(settings.opensAt()))<span class="tag">not open yet</span>@elseif(frame.now().isBefore(listing.deadline()))<span class="tag good">open</span>@else<span class="tag warn">closed</span>@endif</td>
          </tr>
        @endfor
      `)
    @endif
    <form method="post" action="/join" class="row fields short">
      @template.parts.csrf(frame)
      <label>Join code <input name="code" value="${frame.typed("code")}" required autocomplete="off" autocapitalize="off"></label>
      <button class="${frame.is(Role.TEACHER) ? null : "primary"}">Join</button>
    </form>
  @endif
  <p class="row">@template.parts.help("students", "Taking part") @template.parts.help("teachers", "Running a class")</p>
`)
