@import java.util.List
@param lagshop.site.http.Frame frame
@param lagshop.site.contest.Seat seat
@param String tab
@param gg.jte.Content content
!{var contest = seat.contest(); var tabs = seat.teaches() ? List.of("Overview", "Instances", "Dashboard", "Standings", "Settings") : List.of("Overview", "Standings");}
@template.layout(frame = frame, title = tab + " · " + contest.title(), content = @`
  <div class="heading contest">
    <div>
      <h1>${contest.title()}</h1>
      <p class="muted">@template.contest.clock(seat)</p>
    </div>
    <nav class="tabs" aria-label="Contest">
      @for(String name : tabs)
        <a href="${contest.path()}${name.equals("Overview") ? "" : "/" + name.toLowerCase(java.util.Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : null}">${name}</a>
      @endfor
    </nav>
  </div>
  ${content}
`)
