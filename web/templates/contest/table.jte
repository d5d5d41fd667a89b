@param lagshop.site.contest.standings.StandingsRoutes.TablePage table
!{var standings = table.standings();}
@if(standings.contest().programs() != null)
  <p id="standing">@if(standings.provisional())<span class="tag warn">provisional</span> The grade comes from one more run on the final tests, at the close.@else<span class="tag good">final</span> These are the results on the final tests.@endif</p>
@endif
@if(standings.frozenAt() != null)
  <p class="message warn">Frozen since @template.parts.time(standings.frozenAt()) · later submissions count, and appear once the contest has closed for everyone.</p>
@endif
@template.parts.table(label = "Ranks", content = @`
  <thead>
    <tr>
      <th class="number">Rank</th><th>Name</th><th class="number">Total</th>
      @for(var column : standings.columns())
        <th class="number">${column.label()}@if(!column.weight().equals(java.math.BigDecimal.ONE)) × ${column.weight().toPlainString()}@endif</th>
      @endfor
    </tr>
  </thead>
  @for(var ranked : table.page().rows())
    !{var row = ranked.row();}
    <tr class="${row.baseline() ? "baseline" : null}" data-row="${standings.key(row)}">
      <td class="number">${ranked.rank()}</td>
      <td>@if(row.baseline())${row.name()} <span class="tag">built in</span>@elseif(table.teachers())<a href="${standings.contest().path()}/members/${row.member().accountId()}"><bdi>${row.name()}</bdi></a>@else<bdi>${row.name()}</bdi>@endif</td>
      <td class="number"><strong>${standings.shown(row.total())}</strong> <small>${standings.percent(row.total()).toPlainString()}%@if(table.teachers())@for(var adjustment : standings.contest().adjustment(row.member()).stream().toList()), with ${adjustment.shown()}@endfor@endif</small></td>
      @for(var cell : row.cells())
        <td class="number">@if(cell.best() == null && cell.score().signum() == 0)–@else${cell.score().setScale(3).toPlainString()} <small>${cell.best() == null ? "mean" : cell.makespan().toPlainString()}@if(cell.penalty().signum() > 0), late −${cell.penalty().toPlainString()}@endif</small>@endif</td>
      @endfor
    </tr>
  @endfor
`)
@if(standings.students().isEmpty())<p class="empty">No student has joined yet. The dashboard has the link to hand out.</p>@endif
