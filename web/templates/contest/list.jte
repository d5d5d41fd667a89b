@import lagshop.site.user.Role
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.JoinRoutes.Mine view
@template.layout(context = context, title = "Contests", content = @`
  <div class="heading">
    <h1>Contests</h1>
    @if(context.is(Role.TEACHER))<a class="button primary" href="/contests/new">New contest</a>@endif
  </div>
  @if(context.user() == null)
    <p class="empty">A contest is a class's assignment, with a deadline and standings. <a href="${context.signInUrl()}">Sign in</a> to see yours or to join one.</p>
  @else
    @if(view.contests().isEmpty())
      <p class="empty">${context.is(Role.TEACHER) ? "You have no contest yet. Make one: it takes a title, two dates and some instances." : "You have not joined a contest yet. Enter the code that your teacher gave you."}</p>
    @else
      @template.parts.table(label = "Your contests", content = @`
        <thead><tr><th class="wide">Contest</th><th>Opens</th><th>Closes</th><th>Status</th></tr></thead>
        @for(var listing : view.contests())
          !{var settings = listing.settings();}
          <tr>
            <td><a href="/c/${listing.id()}">${settings.title()}</a> @if(listing.teaches())<span class="tag">teaching</span>@endif</td>
            <td>@template.parts.time(settings.opensAt())</td>
            <td>@template.parts.time(listing.deadline())</td>
            <td id="status-${listing.id()}" data-timed>
            !{var end = settings.late().end(listing.deadline()); var next = java.util.stream.Stream.of(settings.opensAt(), listing.deadline(), end).filter(context.now()::isBefore).findFirst().orElse(null);}
            @if(next == null)<span class="tag warn">closed</span>@elseif(next.equals(settings.opensAt()))<span class="tag">not open yet</span>@elseif(next.equals(listing.deadline()))<span class="tag good">open</span>@else<span class="tag warn">past the deadline</span>@endif
            @if(next != null)<span data-millis-left="${java.time.Duration.between(context.now(), next).toMillis()}" hidden></span>@endif
          </td>
          </tr>
        @endfor
      `)
    @endif
    <form method="post" action="/join" class="row fields short">
      @template.parts.csrf(context)
      <label>Join code <input name="code" value="${context.typed("code")}" required autocomplete="off" autocapitalize="off"></label>
      <button class="${context.is(Role.TEACHER) ? null : "primary"}">Join</button>
    </form>
  @endif
  <p class="row">@template.parts.help("students", "Taking part") @template.parts.help("teachers", "Running a class")</p>
`)
