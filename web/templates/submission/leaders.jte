@import lagshop.site.submission.Ranking
@import lagshop.site.submission.Submission
@param lagshop.site.http.PageContext context
@param lagshop.site.submission.Results results
@param java.util.List<Ranking.Ranked<Submission>> rows
@param boolean listed
@template.parts.table(label = "Ranks", content = @`
  <thead><tr><th class="number">Rank</th><th class="wide">Name</th><th class="number">Makespan</th><th class="number">Score</th></tr></thead>
  @for(var ranked : rows)
    !{var best = ranked.row();}
    <tr class="${ranked.rank() == null ? "baseline" : best.author().is(java.util.Optional.ofNullable(context.user())) ? "own" : null}">
      <td class="number">${ranked.rank()}</td>
      <td>@template.parts.author(best.author(), listed)@if(ranked.rank() == null) <span class="tag">built in</span>@endif</td>
      <td class="number">${best.value().toPlainString()}</td>
      <td class="number">${results.score(best).setScale(3).toPlainString()}</td>
    </tr>
  @endfor
`)
@if(rows.stream().allMatch(ranked -> ranked.rank() == null))
  <p class="empty">Nobody has submitted yet. Any feasible schedule takes first place.</p>
@endif
