<%-- Where a contest stands for one person, with a countdown by the server's clock. --%>
@import java.time.Duration
@param lagshop.site.contest.Participant participant
!{var settings = participant.contest().settings();}
@if(!participant.contest().hasOpened(participant.now()))
  <span class="tag">not open yet</span> Opens @template.parts.time(settings.opensAt())
  <strong data-millis-left="${Duration.between(participant.now(), settings.opensAt()).toMillis()}"></strong>
@elseif(participant.now().isBefore(participant.deadline()))
  <span class="tag good">open</span> ${participant.deadline().equals(settings.closesAt()) ? "Closes" : "Your extension ends"} @template.parts.time(participant.deadline())
  <strong data-millis-left="${Duration.between(participant.now(), participant.deadline()).toMillis()}"></strong>
@else
  <span class="tag warn">closed</span> Closed @template.parts.time(participant.deadline()) · still open for practice
@endif
