@import lagshop.site.hunt.HuntBoard
@param lagshop.site.http.PageContext context
@param HuntBoard view
!{var ranked = view.ranked(context.user());}
@template.layout(context = context, title = "The hunt", content = @`
  <div class="heading">
    <h1>Hunt SPECIAL's worst case</h1>
    <a class="button primary" href="#enter">Enter an instance</a>
  </div>
  <p class="lead">The paper proves that SPECIAL stays below 1.628 times the optimum, but gives no instance that comes near. Each point is an instance, at
    SPECIAL's makespan over the best known. The true worst case lies between the points and the curve. @template.parts.help("playground#the-hunt", "The rules")</p>
  @if(!view.offered().isEmpty())@template.hunt.link(context, view.offered())@endif
  <figure class="panel">
    $unsafe{view.plot().inline()}
    <figcaption>Machine 1 takes a and machine 2 takes b; if b is the larger, they change roles in q. <a href="/hunt/plot.svg" download="hunt.svg">Save SVG</a></figcaption>
  </figure>
  <section id="board">
    <div class="heading">
      <h2>Leaderboard</h2>
      <nav class="tabs" aria-label="Band of q">
        @for(int band = 0; band <= HuntBoard.BANDS; band++)
          <a href="/hunt?band=${band}#board" aria-current="${band == view.band() ? "true" : null}">${band == 0 ? "Overall" : HuntBoard.bandName(band)}</a>
        @endfor
      </nav>
    </div>
    @if(ranked.isEmpty())
      <p class="empty">Nobody has an entry here. Enter an instance below, and it leads.</p>
    @else
      @template.parts.table(label = "Leaderboard of the hunt", content = @`
        <thead>
          <tr><th class="number">Rank</th><th class="number">Ratio</th><th>Entered by</th><th>Instance</th><th class="number">q</th><th class="number">SPECIAL</th><th class="number">Best known</th><th class="number">Guarantee</th></tr>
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
                @template.parts.button(context = context, action = "/hunt/withdraw", label = "Withdraw", name = "instance", value = entry.instance().id(), style = "compact")
              @endif
            </td>
            <td><a href="${entry.instance().path()}"><bdi>${lagshop.site.text.Texts.shortened(entry.instance().title(), 36)}</bdi></a></td>
            <td class="number">${entry.shownQ().toPlainString()}</td>
            <td class="number">${entry.special().toPlainString()}</td>
            <td class="number">${entry.bestKnown().toPlainString()}</td>
            <td class="number">${entry.shownGuarantee().toPlainString()}</td>
          </tr>
        @endfor
      `)
    @endif
  </section>
  <section id="enter">
    <h2>Enter an instance</h2>
    <p class="muted">Entering makes an instance's link public. Its ratio rises whenever anyone, or the built-in search, finds it a better schedule.</p>
    <div class="columns">
      <form class="panel" method="post" action="/hunt">
        @template.parts.csrf(context)
        <div class="row fields">
          <label>Time a <input name="a" inputmode="decimal" value="${context.typed("a", "10")}" required></label>
          <label>Time b <input name="b" inputmode="decimal" value="${context.typed("b", "4")}" required></label>
        </div>
        <label>Delays, one for each job <input name="delays" placeholder="4 19 8 20 0 19" value="${context.typed("delays")}" required></label>
        <p class="hint">One to beat: with a = 10, b = 4 and the delays 4 19 8 20 0 19, SPECIAL gives 84 and the optimum is 64, a ratio of 1.3125.</p>
        <button class="primary">Enter these times</button>
      </form>
      @if(view.offered().isEmpty())@template.hunt.link(context, context.typed("instance"))@endif
    </div>
  </section>
`)
