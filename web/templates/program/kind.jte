<%-- The contest form's choice between schedules and programs. --%>
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.programs.Runners runners
!{boolean programs = context.typed("kind").equals("programs");}
<fieldset class="kind">
  <legend>Students hand in</legend>
  <label class="check"><input type="radio" name="kind" value="schedules" checked="${!programs}"> <span>Schedules, for instances that they see</span></label>
  <label class="check"><input type="radio" name="kind" value="programs" checked="${programs}"> <span>Programs, which run on hidden tests</span></label>
  <p class="hint">
    @if(runners.online())Programs can be in ${String.join(", ", runners.languages().values())}. @template.parts.help("programs#for-teachers", "Program contests")
    @else Programs need a runner, and none is connected. Ask the site's operator for <code>serve --run-programs</code>, or a <code>runner</code> on a Linux machine with bubblewrap. @template.parts.help("runner", "Setting up a runner")@endif
  </p>
</fieldset>
