@import lagshop.site.contest.Contests
@param lagshop.site.http.PageContext context
@param String action
@param java.util.List<Contests.Listing> contests
@param boolean usable
<ul class="links choices">
  @for(var contest : contests)
    <li>
      <span><bdi>${contest.settings().title()}</bdi> <span class="muted">closing @template.parts.time(contest.settings().closesAt(), "day")</span></span>
      <div class="row">
        @if(usable)@template.parts.button(context = context, action = action, label = "Use it", name = "use", value = contest.id(), style = "primary")@endif
        @template.parts.button(context = context, action = action, label = "Use a copy", name = "copy", value = contest.id(), style = usable ? null : "primary")
      </div>
    </li>
  @endfor
</ul>
