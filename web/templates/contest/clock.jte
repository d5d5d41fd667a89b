<%-- Where a contest stands for one person, with a countdown by the server's clock. When that ends, the page catches up. --%>
@import java.time.Duration
@param lagshop.site.contest.Participant participant
!{var contest = participant.contest(); var settings = contest.settings(); var now = participant.now(); var deadline = participant.deadline(); var end = contest.end(participant.member());}
<p class="muted" id="clock" data-timed>
  @if(!contest.hasOpened(now))
    <span class="tag">not open yet</span> Opens @template.parts.time(settings.opensAt())
    <strong data-millis-left="${Duration.between(now, settings.opensAt()).toMillis()}" data-reload="${!participant.teaches()}"></strong>
  @elseif(now.isBefore(deadline))
    <span class="tag good">open</span> ${deadline.equals(settings.closesAt()) ? "Closes" : "Your extension ends"} @template.parts.time(deadline)
    <strong data-millis-left="${Duration.between(now, deadline).toMillis()}"></strong>
  @elseif(!contest.isLate(participant.member(), now))
    !{var graceEnd = deadline.plus(settings.late().grace());}
    <span class="tag warn">grace period</span> Work is still in time until @template.parts.time(graceEnd)
    <strong data-millis-left="${Duration.between(now, graceEnd).toMillis()}"></strong>
  @elseif(now.isBefore(end))
    <span class="tag warn">late</span> Late work counts, with a penalty, until @template.parts.time(end)
    <strong data-millis-left="${Duration.between(now, end).toMillis()}"></strong>
  @else
    <span class="tag warn">closed</span> Closed @template.parts.time(deadline) · still open for practice
  @endif
</p>
