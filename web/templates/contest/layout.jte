@import java.util.List
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant participant
@param String tab
@param gg.jte.Content content
!{var contest = participant.contest(); var tabs = new java.util.ArrayList<>(List.of("Overview"));
  if (participant.teaches()) tabs.add(contest.programs() == null ? "Instances" : "Tests");
  if (contest.programs() != null && (participant.teaches() || contest.hasOpened(participant.now()))) tabs.addAll(List.of("Editor", "Programs"));
  tabs.addAll(participant.teaches() ? List.of("Roster", "Dashboard", "Standings", "Settings") : participant.seesStandings() ? List.of("Standings") : List.of());
  if (participant.teaches() && contest.isInCourse()) tabs.add(tabs.indexOf("Settings"), "Course");}
@template.layout(context = context, title = tab + " · " + contest.title(), content = @`
  @if(participant.isStudentView())
    <p class="message warn" id="student-view">
      This is what @if(participant.member() == null)a student@else<bdi>${participant.member().name()}</bdi>@endif sees. Nothing can be sent from here.
      <a href="${contest.path()}/dashboard">Back to teaching</a>
    </p>
  @endif
  <div class="heading contest">
    <div>
      <h1>${contest.title()}</h1>
      @template.contest.clock(participant)
    </div>
    <nav class="tabs" aria-label="Contest">
      @for(String name : tabs)
        <a href="${contest.path()}${name.equals("Overview") ? "" : "/" + name.toLowerCase(java.util.Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : null}">${name}</a>
      @endfor
    </nav>
  </div>
  ${content}
`)
