@param lagshop.site.http.PageContext context
@param lagshop.site.submission.LeaderboardRoutes.Overall view
@template.layout(context = context, title = "Leaderboard", content = @`
  <h1>Leaderboard</h1>
  <p class="lead">The sum of each person's best scores across the <a href="/library">library</a>. A schedule as good as the record scores 100. @template.parts.help("site#records-and-scores", "Records and scores")</p>
  @template.parts.table(label = "Overall ranks", content = @`
    <thead><tr><th class="number">Rank</th><th class="wide">Name</th><th class="number">Total</th><th class="number">Instances</th><th class="number">Records</th></tr></thead>
    @for(var ranked : view.page().rows())
      !{var total = ranked.row();}
      <tr class="${ranked.rank() == null ? "baseline" : total.author().is(java.util.Optional.ofNullable(context.user())) ? "own" : null}">
        <td class="number">${ranked.rank()}</td>
        <td>@template.parts.author(total.author())@if(ranked.rank() == null) <span class="tag">built in</span>@endif</td>
        <td class="number">${total.score().setScale(3).toPlainString()}</td>
        <td class="number">${total.instances()}</td>
        <td class="number">${total.records()}</td>
      </tr>
    @endfor
  `)
  @if(view.page().rows().stream().allMatch(ranked -> ranked.rank() == null))
    <p class="empty">Nobody has submitted yet. <a href="/library">Pick an instance</a> and be the first.</p>
  @endif
  @template.parts.pager(view.page())
`)
