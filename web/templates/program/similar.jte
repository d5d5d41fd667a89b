@param lagshop.site.http.PageContext context
@param lagshop.site.program.ProgramListRoutes.SimilarView view
!{var contest = view.participant().contest();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Programs", content = @`
  <h2>Programs that are nearly the same</h2>
  <p class="muted">Each student's program for the final run, without names, comments, layout and the starter's part. A hint, not a verdict: read both.</p>
  @if(view.pairs().isEmpty())
    <p class="empty">No two have ${lagshop.site.program.Similarity.LEAST_PERCENT}% or more in common.</p>
  @else
    @template.parts.table(label = "Pairs of programs", content = @`
      <thead><tr><th class="number">In common</th><th>One</th><th>The other</th></tr></thead>
      @for(var pair : view.pairs())
        <tr>
          <td class="number">${pair.percent()}%</td>
          @for(var program : java.util.List.of(pair.one(), pair.other()))
            <td class="wrap"><a href="${program.path()}"><bdi>${contest.members().get(program.accountId()).name()}</bdi></a> <span class="muted">@template.parts.time(program.receivedAt())</span></td>
          @endfor
        </tr>
      @endfor
    `)
  @endif
`)
