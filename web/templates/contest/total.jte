<%-- A participant's total, and the rules by which it comes about. --%>
@import lagshop.model.internal.Counts
@param lagshop.site.contest.Participant participant
@param java.math.BigDecimal total
!{var contest = participant.contest(); var settings = contest.settings();}
@if(total != null)
  <p id="total">
    Your total is <strong>${total.toPlainString()}</strong> of ${contest.fullMarks().toPlainString()}, or <strong>${contest.percent(total).toPlainString()}%</strong>.
    @for(var adjustment : contest.adjustment(participant.member()).stream().toList())It includes ${adjustment.shown()} from your teacher: <bdi>${adjustment.reason()}</bdi>@endfor
  </p>
@endif
@if(!settings.late().equals(lagshop.site.contest.scale.LatePolicy.STRICT))
  <p class="muted">
    @if(!settings.late().grace().isZero())Work is in time for ${Counts.count(settings.late().grace().toMinutes(), "minute")} after the deadline.@endif
    @if(settings.late().penalty() != null)Late work loses ${settings.late().penalty().description()}, and counts until @template.parts.time(contest.end(participant.member())).@endif
  </p>
@endif
<p class="muted">${contest.programs() == null ? "A score is " + settings.scale().description() : "A test's score is " + settings.scale().description().replace("in this contest", "that the built-in search found")}. @template.parts.help("students#scores", "How scores work")
  @if(participant.member() != null && settings.pseudonyms())Others see you as <strong>${participant.member().pseudonym()}</strong>.@endif</p>
