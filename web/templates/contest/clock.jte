<%-- Where a contest stands for one person, with a countdown by the server's clock. --%>
@import java.time.Duration
@param lagshop.site.contest.Seat seat
!{var settings = seat.contest().settings();}
@if(!seat.contest().hasOpened(seat.now()))
  <span class="tag">not open yet</span> Opens @template.parts.time(settings.opensAt())
  <strong data-millis-left="${Duration.between(seat.now(), settings.opensAt()).toMillis()}"></strong>
@elseif(seat.now().isBefore(seat.deadline()))
  <span class="tag good">open</span> ${seat.deadline().equals(settings.closesAt()) ? "Closes" : "Your extension ends"} @template.parts.time(seat.deadline())
  <strong data-millis-left="${Duration.between(seat.now(), seat.deadline()).toMillis()}"></strong>
@else
  <span class="tag warn">closed</span> Closed @template.parts.time(seat.deadline()) · still open for practice
@endif
