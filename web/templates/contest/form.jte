@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant participant
@param String label = ""
!{var contest = participant.contest();}
<form method="post" action="${contest.path()}/submit" enctype="multipart/form-data">
  @template.parts.csrf(context)
  @if(label.isEmpty())
    <label>Instance <span class="hint">a ZIP's files are always matched by name: A.csv, B.txt, …</span>
      <select name="label">
        <option value="">as the file's name says</option>
        @for(var exercise : participant.exercises())<option value="${exercise.label()}" selected="${exercise.label().equals(context.typed("label"))}">${exercise.label()} · ${exercise.title()}</option>@endfor
      </select>
    </label>
  @else
    <input type="hidden" name="label" value="${label}">
  @endif
  @template.submission.fields(context, participant.user().id() + "-" + contest.id() + label)
  @template.contest.method(context, contest.settings().methodRule())
  <p class="row">
    <button class="primary" disabled="${participant.isStudentView()}">Hand in</button>
    <span class="muted" id="what-counts" data-timed>
      @if(participant.teaches())A teacher's trial counts for nothing.
      @elseif(!contest.isLate(participant.member(), participant.now()))Your best schedule counts; a worse one costs nothing.
      @elseif(participant.now().isBefore(contest.end(participant.member())))This is late: it loses ${contest.settings().late().penalty().description()}, and counts if it still beats what you have.
      @else This is practice: it will be marked late.@endif
    </span>
    @template.parts.help("students#hand-in", "What counts")
  </p>
</form>
