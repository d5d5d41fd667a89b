<%-- What each instance gives for no work, and a flag on those that cannot tell students apart. --%>
@import lagshop.model.internal.Counts
@import lagshop.site.contest.scale.Scale
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Contest contest
@param java.util.List<lagshop.site.contest.teaching.NoWork> rows
!{boolean progress = contest.settings().scale() instanceof Scale.Progress;}
<section id="no-work" data-timed>
  <h2>What no work earns</h2>
  <p class="muted">The score, and beneath it the makespan. @if(!progress)On the <a href="${contest.path()}/settings">progress scale</a> the first three earn only the pass mark.@endif @template.parts.help("grading#what-no-work-earns", "What these mean")</p>
  <div class="standings">
    @template.parts.table(label = "Scores for no work", content = @`
      <thead><tr><th>Instance</th><th class="number">The starter</th><th class="number">One click</th><th class="number">Re-sorting</th><th class="number">The search</th><th class="wide">Room for work</th></tr></thead>
      @for(var row : rows)
        !{var exercise = row.exercise();}
        <tr>
          <th scope="row">${exercise.label()}@if(exercise.personal()) <small>the sample</small>@endif</th>
          @for(var earned : row.columns())<td class="number">${earned.score().setScale(3).toPlainString()} <small>${earned.makespan().toPlainString()}</small></td>@endfor
          <td class="wrap">
            @if(row.withoutRoom() > 0)
              <span class="tag bad">no room</span>
              @if(!exercise.draws().isEmpty())On ${Counts.count(row.withoutRoom(), "student's draw")} the baseline already meets the reference.
              @elseif(row.proven())${progress ? "The baseline is optimal, so nobody can earn more than the pass mark" : "Re-sorting is optimal, so it scores 100"}.
              @else The search found nothing better than ${progress ? "the baseline, so hardly anyone will earn more than the pass mark" : "re-sorting"}.@endif
              @if(exercise.recipe() == null)Choose another instance.@else
                @template.parts.button(context = context, action = contest.path() + "/i/" + exercise.label() + "/redraw", label = "Draw another", style = "compact")
              @endif
            @elseif(row.searching())<span class="tag">searching</span><span data-millis-left="3000" hidden></span>
            @else<span class="tag good">yes</span>@endif
          </td>
        </tr>
      @endfor
    `)
  </div>
</section>
