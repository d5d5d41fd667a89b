@param lagshop.site.http.Frame frame
@param lagshop.site.contest.Seat seat
@param String label = ""
!{var contest = seat.contest();}
<form method="post" action="${contest.path()}/submit" enctype="multipart/form-data">
  @template.parts.csrf(frame)
  @if(label.isEmpty())
    <label>Instance <span class="hint">a ZIP's files are always matched by name: A.csv, B.txt, …</span>
      <select name="label">
        <option value="">as the file's name says</option>
        @for(var exercise : seat.exercises())<option value="${exercise.label()}" selected="${exercise.label().equals(frame.typed("label"))}">${exercise.label()} · ${exercise.title()}</option>@endfor
      </select>
    </label>
  @else
    <input type="hidden" name="label" value="${label}">
  @endif
  @template.submission.fields(frame, seat.user().id() + "-" + contest.id() + label)
  @template.contest.method(frame, contest.settings().methodRule())
  <p class="row">
    <button class="primary">Hand in</button>
    <span class="muted">${seat.teaches() ? "A teacher's trial counts for nothing." : seat.now().isBefore(seat.deadline()) ? "Your best schedule counts; a worse one costs nothing." : "This is practice: it will be marked late."}</span>
    @template.parts.help("students#hand-in", "What counts")
  </p>
</form>
