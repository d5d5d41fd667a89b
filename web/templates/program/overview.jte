<%-- The part of a program contest's front page that stands in place of the instances. --%>
@import lagshop.model.internal.Counts
@param lagshop.site.contest.Participant participant
@param lagshop.site.contest.student.OwnResults results
!{var contest = participant.contest(); var programs = contest.requirePrograms();}
@if(!participant.teaches() && !contest.hasOpened(participant.now()))
  <p class="empty">You will write a program here once the contest opens. Until then, <a href="/learn">learn the problem</a>.</p>
@elseif(programs.groups().isEmpty())
  <p class="empty">@if(participant.teaches())No test yet. <a href="${contest.path()}/tests">Add the first</a>.@else Your teacher has not added a test yet. Come back later.@endif</p>
@else
  <div class="columns">
    <section>
      <h2>Hidden tests @if(!participant.teaches())<span class="tag ${results.isFinal() ? "good" : ""}" id="standing">${results.isFinal() ? "final" : "provisional"}</span>@endif</h2>
      @template.parts.table(label = "Your results", content = @`
        <thead><tr><th class="wide">Group</th><th class="number">Score</th></tr></thead>
        @for(int column = 0; column < programs.groups().size(); column++)
          !{var group = programs.groups().get(column); var cell = results.cells().get(column);}
          <tr>
            <td class="wrap"><strong>${group.label()}</strong> ${group.title()} <span class="muted">${Counts.count(group.provisional().size(), "test")} of weight ${group.testWeight().toPlainString()}</span></td>
            <td class="number">${cell == lagshop.site.contest.Scoring.Cell.EMPTY ? "–" : cell.score().setScale(3).toPlainString()}@if(cell.penalty().signum() > 0) <span class="tag warn">late −${cell.penalty().toPlainString()}</span>@endif</td>
          </tr>
        @endfor
      `)
      @template.contest.total(participant, results.total())
    </section>
    <section class="panel">
      <h2>Write a program</h2>
      <p>It reads jobs and prints the two machines' orders, within ${programs.rules().limits().seconds()} s a test. You can hand in ${Counts.count(programs.rules().perDay(), "program")} a day.</p>
      <p>At the close, your best program, or the one that you choose, runs once more on the final tests. That is your grade.</p>
      <p class="row"><a class="button primary" href="${contest.path()}/editor">Open the editor</a> <a class="button" href="${contest.path()}/kit.zip">Download the kit</a></p>
      <p class="muted">The kit has samples and starters, for work on your own machine. @template.parts.help("programs", "Input, output and limits")</p>
    </section>
  </div>
@endif
