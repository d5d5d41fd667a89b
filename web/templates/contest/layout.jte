@import java.util.List
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant participant
@param String tab
@param gg.jte.Content content
!{var contest = participant.contest(); var tabs = participant.teaches() ? List.of("Overview", "Instances", "Roster", "Dashboard", "Standings", "Settings") : List.of("Overview", "Standings");}
@template.layout(context = context, title = tab + " · " + contest.title(), content = @`
  <div class="heading contest">
    <div>
      <h1>${contest.title()}</h1>
      <p class="muted">@template.contest.clock(participant)</p>
    </div>
    <nav class="tabs" aria-label="Contest">
      @for(String name : tabs)
        <a href="${contest.path()}${name.equals("Overview") ? "" : "/" + name.toLowerCase(java.util.Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : null}">${name}</a>
      @endfor
    </nav>
  </div>
  ${content}
`)
