@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.program.ProgramListRoutes.View view
!{var participant = view.participant(); var contest = participant.contest(); boolean teaches = participant.teaches();}
@template.contest.layout(context = context, participant = participant, tab = "Programs", content = @`
  @template.program.offline(view.runners(), teaches)
  @if(!view.faulty().isEmpty())
    <div class="message warn" id="faults">
      <p>A runner failed on ${Counts.count(view.faulty().size(), "run")}. Each is tried again until it finishes, at no cost to the student.</p>
      @for(var run : view.faulty().stream().limit(5).toList())<p><a href="/programs/${run.programId()}">${run.finished() ? "Finished since" : "Still waiting"}</a>. ${run.lastFault()}</p>@endfor
    </div>
  @endif
  @if(view.page().rows().isEmpty())
    <p class="empty">No program has been handed in yet. <a href="${contest.path()}/editor">Open the editor</a>@if(teaches) to test the contest with one of your own@endif.</p>
  @else
    <div class="heading">
      <p class="muted">@if(view.student() != null)The programs of <bdi>${view.student().name()}</bdi>. @endif${view.waiting() == 0 ? "All have run." : Counts.grouped(view.waiting()) + " still to run."}</p>
      @if(teaches)
        <div class="row">
          <a class="button" href="${contest.path()}/programs/similar">Nearly the same</a>
          <a class="button" href="${contest.path()}/programs.zip">All sources (ZIP)</a>
          @template.parts.button(context = context, action = contest.path() + "/programs/rerun", label = "Run all again", confirm = "Run every program again? The new results replace the old.")
        </div>
      @endif
    </div>
    @template.parts.table(label = "Programs handed in", content = @`
      <thead><tr><th>Program</th>@if(teaches)<th>Student</th>@endif<th class="number">Provisional</th><th class="number">Final</th><th>Tests</th><th>Received</th></tr></thead>
      @for(var receipt : view.page().rows())
        !{var program = receipt.program(); var member = contest.members().get(program.accountId()); var round = receipt.last() == null ? receipt.provisional() : receipt.last();}
        <tr>
          <td><a href="${program.path()}">${program.name()}</a></td>
          @if(teaches)<td>@if(member == null)<span class="muted">not a student</span>@else<a href="?student=${member.accountId()}"><bdi>${member.name()}</bdi></a>@endif</td>@endif
          <td class="number">${receipt.provisional().score() == null ? "–" : receipt.provisional().score().setScale(3).toPlainString()}</td>
          <td class="number">${receipt.last() == null || receipt.last().score() == null ? "–" : receipt.last().score().setScale(3).toPlainString()}</td>
          <td>${round.progress() == null ? round.summary() : round.state()} @template.program.tags(receipt)</td>
          <td>@template.parts.time(program.receivedAt())</td>
        </tr>
      @endfor
    `)
    @template.parts.pager(view.page())
  @endif
`)
