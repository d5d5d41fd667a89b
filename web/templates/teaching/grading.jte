<%-- The settings from which grades come about. --%>
@import lagshop.site.contest.scale.Baseline
@import lagshop.site.contest.scale.LatePolicy
@import lagshop.site.contest.scale.Scale
@import lagshop.site.contest.teaching.DateTimes
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.ContestSettings settings
!{var progress = settings.scale() instanceof Scale.Progress stored ? stored : Scale.Progress.DEFAULT; var penalty = settings.late().penalty();}
!{String scale = context.typed("scale", settings.scale() instanceof Scale.Progress ? "progress" : "ratio");}
<div class="columns">
  <fieldset>
    <legend>Scores</legend>
    <label class="check"><input type="radio" name="scale" value="progress" checked="${scale.equals("progress")}"> Progress: from a pass mark at the baseline up to 100</label>
    <label class="check"><input type="radio" name="scale" value="ratio" checked="${scale.equals("ratio")}"> Ratio: 100 × the best makespan / the student's</label>
    <div class="row fields progress-only">
      <label class="short">Pass mark <input name="pass" value="${context.typed("pass", progress.pass().toPlainString())}" inputmode="decimal"></label>
      <label>Baseline
        <select name="baseline">
          @for(var baseline : Baseline.values())<option value="${baseline.id()}" selected="${baseline.id().equals(context.typed("baseline", progress.baseline().id()))}">${baseline.title()}</option>@endfor
        </select>
      </label>
    </div>
    <div class="schedules-only">
      @template.teaching.tick(context, "bestOrder", settings.bestOrder(), "The builder offers “Best order”")
      @template.teaching.tick(context, "hint", settings.hint(), "The builder offers “Hint”")
    </div>
    <p>@template.parts.help("grading#what-each-setting-gives-away", "What each gives away")</p>
  </fieldset>
  <fieldset>
    <legend>Late work</legend>
    <label>Grace period <span class="hint">minutes that cost nothing</span> <input name="graceMinutes" value="${context.typed("graceMinutes", String.valueOf(settings.late().grace().toMinutes()))}" inputmode="numeric"></label>
    <div class="row fields">
      <label class="short">Penalty <span class="hint">points</span> <input name="latePoints" value="${context.typed("latePoints", penalty == null ? "" : penalty.points().toPlainString())}" inputmode="decimal"></label>
      <label class="short">For each
        <select name="latePer">
          @for(var period : LatePolicy.Period.values())<option value="${period.id()}" selected="${period.id().equals(context.typed("latePer", penalty == null ? "day" : penalty.per().id()))}">${period.id()} begun</option>@endfor
        </select>
      </label>
      <label>Last date <input type="datetime-local" name="lateUntil" value="${context.typed("lateUntil", DateTimes.field(penalty == null ? null : penalty.until(), settings.zone()))}"></label>
    </div>
    <p class="hint">With no penalty and no last date, late work is kept but does not count.</p>
  </fieldset>
</div>
