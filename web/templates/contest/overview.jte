@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.student.ContestRoutes.Overview view
!{var participant = view.participant(); var contest = participant.contest();}
@template.contest.layout(context = context, participant = participant, tab = "Overview", content = @`
  <div class="description">$unsafe{view.description()}</div>
  @if(view.lines().isEmpty())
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
          @for(var line : view.lines())
            !{var exercise = line.exercise(); var best = line.best();}
            <tr>
              <td><a href="${contest.path()}/i/${exercise.label()}"><strong>${exercise.label()}</strong> ${exercise.title()}</a> @if(exercise.personal())<span class="tag">personal</span>@endif</td>
              <td class="number">${exercise.weight().toPlainString()}</td>
              <td class="number">@if(best == null)–@else<a href="${best.submission().path()}">${best.submission().value().toPlainString()}</a>@endif</td>
              <td class="number">${best == null ? "–" : best.score().setScale(3).toPlainString()}</td>
            </tr>
          @endfor
        `)
        <p class="muted">A score is 100 × the best makespan in this contest / yours. @template.parts.help("students#scores", "How scores work")
          @if(!participant.teaches() && contest.settings().pseudonyms())Others see you as <strong>${participant.member().pseudonym()}</strong>.@endif</p>
        <p><a class="button" href="${contest.path()}/kit.zip">Download the kit</a></p>
        <p class="muted">The kit is a ZIP with ${Counts.count(view.lines().size(), "instance")} and starter programs in Python and Java, which submit with an <a href="/account">API token</a>. @template.parts.help("students#solve", "Using the kit")</p>
      </section>
      <section class="panel">
        <h2>Hand in a schedule, or a ZIP of several</h2>
        @template.contest.form(context = context, participant = participant)
      </section>
    </div>
  @endif
`)
