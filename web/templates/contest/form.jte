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
    <button class="primary">Hand in</button>
    <span class="muted">${participant.teaches() ? "A teacher's trial counts for nothing." : participant.now().isBefore(participant.deadline()) ? "Your best schedule counts; a worse one costs nothing." : "This is practice: it will be marked late."}</span>
    @template.parts.help("students#hand-in", "What counts")
  </p>
</form>
