@import lagshop.site.hunt.HuntBoard
@import lagshop.site.hunt.HuntTarget
@param lagshop.site.http.PageContext context
@param HuntBoard view
!{var ranked = view.ranked(context.user()); HuntTarget hunted = view.hunted(); String board = view.query(hunted, 0, 0); boolean fixed = hunted.needsFixedTimes();}
@template.layout(context = context, title = "The hunt", content = @`
  <div class="heading">
    <h1>Hunt for a worst case</h1>
    <a class="button primary" href="#enter">Enter an instance</a>
  </div>
  @for(var entry : view.refutations())
    <div class="message bad" role="alert">
      <h2>This entry is above a proven ceiling</h2>
      <p>On <a href="${entry.instance().path()}"><bdi>${entry.instance().title()}</bdi></a>, ${entry.hunted().title()} takes ${entry.makespan().toPlainString()}, and a schedule of
        ${entry.bestKnown().toPlainString()} is known. That ratio is above the ceiling, about ${entry.shownCeiling().toPlainString()}. <strong>Either the proof is refuted, or this site has a bug.</strong> Please tell its admin.</p>
    </div>
  @endfor
  <nav class="tabs snug boards" aria-label="What is hunted">
    @for(HuntTarget other : HuntTarget.ALL)
      <a href="/hunt${view.query(other, view.jobs(), 0)}" aria-current="${other.equals(hunted) ? "true" : null}">${other.title()}</a>
    @endfor
  </nav>
  <nav class="tabs snug" aria-label="Size">
    @for(int size : HuntBoard.SIZES)
      <a href="/hunt${view.query(hunted, size, view.band())}" aria-current="${size == view.jobs() ? "true" : null}">Up to ${size} jobs</a>
    @endfor
    <a href="/hunt${view.query(hunted, 0, view.band())}" aria-current="${view.jobs() == 0 ? "true" : null}">Any size</a>
  </nav>
  <p class="lead">${hunted.question()} Each point is an instance, at that makespan over the best known. @template.parts.help("playground#the-hunt", "The rules")</p>
  @if(!view.offered().isEmpty())@template.hunt.link(context, hunted, view.offered())@endif
  <figure class="panel">
    $unsafe{view.plot().inline()}
    <figcaption>@if(fixed)Machine 1 takes a and machine 2 takes b; if b is the larger, they change roles in q.@endif
      @template.play.unrefereed() · <a href="/hunt/plot.svg${view.query(hunted, view.jobs(), view.band())}" download="hunt.svg">Save SVG</a></figcaption>
  </figure>
  <section id="board">
    <div class="heading">
      <h2>Leaderboard</h2>
      @if(fixed)
        <nav class="tabs" aria-label="Band of q">
          @for(int band = 0; band <= HuntBoard.BANDS; band++)
            <a href="/hunt${view.query(hunted, view.jobs(), band)}#board" aria-current="${band == view.band() ? "true" : null}">${band == 0 ? "Overall" : HuntBoard.bandName(band)}</a>
          @endfor
        </nav>
      @endif
    </div>
    @if(ranked.isEmpty())
      <p class="empty">Nobody has an entry here. Enter an instance below, and it leads.</p>
    @else
      @template.parts.table(label = "Leaderboard of the hunt", content = @`
        <thead>
          <tr><th class="number">Rank</th><th class="number">Ratio</th><th>Entered by</th><th>Instance</th><th class="number">Jobs</th><th class="number">q</th><th class="number">${hunted.title()}</th><th class="number">Best known</th><th class="number">Ceiling</th></tr>
        </thead>
        @for(var place : ranked)
          !{var entry = place.row(); boolean own = entry.author().is(java.util.Optional.ofNullable(context.user()));}
          <tr class="${own ? "own" : null}">
            <td class="number">${place.rank()}</td>
            <td class="number"><strong>${entry.shownRatio().setScale(4).toPlainString()}</strong></td>
            <td>
              @template.parts.author(entry.author())
              @if(entry.author().isSolver())<span class="tag">built in</span>@endif
              @if(own || context.is(lagshop.site.user.Role.ADMIN))
                @template.parts.button(context = context, action = "/hunt/withdraw" + board, label = "Withdraw", name = "instance", value = entry.instance().id(), style = "compact")
              @endif
            </td>
            <td><a href="${entry.instance().path()}"><bdi>${lagshop.site.text.Texts.shortened(entry.instance().title(), 36)}</bdi></a></td>
            <td class="number">${entry.instance().jobCount()}</td>
            <td class="number">${entry.q() == null ? "–" : entry.shownQ().toPlainString()}</td>
            <td class="number">${entry.makespan().toPlainString()}</td>
            <td class="number">${entry.bestKnown().toPlainString()}</td>
            <td class="number">${entry.shownCeiling().toPlainString()}@if(entry.refutesProof()) <span class="tag bad">exceeded</span>@endif</td>
          </tr>
        @endfor
      `)
    @endif
  </section>
  <section id="enter">
    <h2>Enter an instance</h2>
    <p class="muted">An instance joins every board that applies to it, and its link becomes public. Its ratio rises whenever anyone, or the built-in search, finds it a better schedule.</p>
    <div class="columns">
      <form class="panel" method="post" action="/hunt${board}">
        @template.parts.csrf(context)
        <div class="row fields">
          <label>Time a <input name="a" inputmode="${fixed ? "decimal" : null}" value="${context.typed("a", "10")}" required></label>
          <label>Time b <input name="b" inputmode="${fixed ? "decimal" : null}" value="${context.typed("b", hunted.id().equals("proportionate") ? "10" : "4")}" required></label>
        </div>
        <label>Delays, one for each job <input name="delays" placeholder="4 19 8 20 0 19" value="${context.typed("delays")}" required></label>
        @if(hunted.equals(HuntTarget.SPECIAL))
          <p class="hint">One to beat: with a = 10, b = 4 and the delays 4 19 8 20 0 19, SPECIAL gives 84 and the optimum is 64, a ratio of 1.3125.</p>
        @elseif(!fixed)
          <p class="hint">Each time is one number for all jobs, or one for each job with spaces between.</p>
        @endif
        <button class="primary">Enter these times</button>
      </form>
      @if(view.offered().isEmpty())@template.hunt.link(context, hunted, context.typed("instance"))@endif
    </div>
  </section>
`)
