@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.ContestRoutes.Overview view
!{var participant = view.participant(); var contest = participant.contest(); var lines = view.results().lines(); var total = view.results().total();}
@template.contest.layout(context = context, participant = participant, tab = "Overview", content = @`
  @for(var announcement : contest.announcements())@template.contest.announcement(context, participant, announcement)@endfor
  @if(participant.teaches())
    <div class="teaching">
      <details open="${!context.error().isEmpty()}">
        <summary>Post an announcement</summary>
        <form method="post" action="${contest.path()}/announcements">
          @template.parts.csrf(context)
          <label>Announcement <span class="hint">plain text, shown at the top of the contest's pages</span> <textarea name="announcement" rows="3" maxlength="2000" required>
${context.typed("announcement")}</textarea></label>
          <button>Post</button>
        </form>
      </details>
      @template.parts.button(context = context, action = contest.path() + "/student-view", label = "See it as a student")
    </div>
  @endif
  <div class="description">$unsafe{view.description()}</div>
  @if(contest.programs() != null)
    @template.program.overview(participant, view.results())
  @elseif(lines.isEmpty())
    <p class="empty">
      @if(participant.teaches())No instance yet. <a href="${contest.path()}/instances">Add the first</a>.
      @elseif(contest.hasOpened(participant.now()))Your teacher has not added an instance yet. Come back later.
      @else The instances appear here when the contest opens. Until then, <a href="/learn">learn the problem</a>.@endif
    </p>
  @else
    <div class="columns">
      <section>
        <h2>Instances</h2>
        @template.parts.table(label = "Your results", content = @`
          <thead><tr><th class="wide">Instance</th><th class="number">Weight</th><th class="number">Your best</th><th class="number">Score</th></tr></thead>
          @for(var line : lines)
            !{var exercise = line.exercise(); var cell = line.cell(); var best = cell.best();}
            <tr>
              <td><a href="${contest.path()}/i/${exercise.label()}"><strong>${exercise.label()}</strong> ${exercise.title()}</a> @if(exercise.personal())<span class="tag">personal</span>@endif
                @if(line.progress() != null)@template.contest.progress(line.progress(), true)@endif</td>
              <td class="number">${exercise.weight().toPlainString()}</td>
              <td class="number">@if(best == null)–@else<a href="${best.path()}">${best.value().toPlainString()}</a>@endif</td>
              <td class="number">${best == null ? "–" : cell.score().setScale(3).toPlainString()}@if(cell.penalty().signum() > 0) <span class="tag warn">late −${cell.penalty().toPlainString()}</span>@endif</td>
            </tr>
          @endfor
        `)
        @template.contest.total(participant, total)
        <p><a class="button" href="${contest.path()}/kit.zip">Download the kit</a></p>
        <p class="muted">The kit is a ZIP with ${Counts.count(lines.size(), "instance")} and starter programs in Python and Java, which submit with an <a href="/account">API token</a>. @template.parts.help("students#solve", "Using the kit")</p>
      </section>
      <section class="panel">
        <h2>Hand in a schedule, or a ZIP of several</h2>
        @template.contest.form(context = context, participant = participant)
      </section>
    </div>
  @endif
`)
