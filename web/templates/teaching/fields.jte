<%-- A contest's settings, as stored or as just typed. --%>
@import lagshop.site.contest.teaching.DateTimes
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.ContestSettings settings
@param boolean fresh
!{boolean retyped = context.typed().containsKey("title"); String rule = context.typed("method", settings.methodRule().name());}
@template.parts.csrf(context)
<div class="columns">
  <div>
    <label>Title <input name="title" value="${context.typed("title", settings.title())}" required maxlength="100"></label>
    <label>Description <span class="hint">Markdown; students can read it before the opening</span>
      <textarea name="description" rows="13">
${context.typed("description", settings.description())}</textarea>
    </label>
  </div>
  <div>
    <div class="row fields">
      <label>Opens <input type="datetime-local" name="opensAt" value="${context.typed("opensAt", DateTimes.field(settings.opensAt(), settings.zone()))}" required></label>
      <label>Closes <input type="datetime-local" name="closesAt" value="${context.typed("closesAt", DateTimes.field(settings.closesAt(), settings.zone()))}" required></label>
    </div>
    <div class="row fields">
      <label>Time zone
        <select name="zone" data-own-zone="${fresh && !retyped}">
          @for(String zone : DateTimes.zones(settings.zone()))<option selected="${zone.equals(context.typed("zone", settings.zone().getId()))}">${zone}</option>@endfor
        </select>
      </label>
      <label>Freeze <span class="hint">optional</span> <input type="datetime-local" name="freezesAt" value="${context.typed("freezesAt", DateTimes.field(settings.freezesAt(), settings.zone()))}"></label>
    </div>
    <p class="hint">From the freeze until the close, students see the standings as they were at the freeze.</p>
    <label class="schedules-only">With each schedule, ask for
      <select name="method">
        <option value="OPTIONAL" selected="${rule.equals("OPTIONAL")}">nothing more</option>
        <option value="NOTE_OR_SOURCE" selected="${rule.equals("NOTE_OR_SOURCE")}">a note on the method, or the source</option>
        <option value="SOURCE" selected="${rule.equals("SOURCE")}">the source file</option>
      </select>
    </label>
    @template.teaching.tick(context, "joinable", settings.joinable(), "Students can join with the code")
    @template.teaching.tick(context, "pseudonyms", settings.pseudonyms(), "Students see each other under pseudonyms")
    @template.teaching.tick(context, "hideStandings", settings.hideStandings(), "Hide the standings from students")
    <div class="schedules-only">
      @template.teaching.tick(context, "hideBaselines", settings.hideBaselines(), "Keep the algorithms' schedules secret too")
      @template.teaching.tick(context, "showAnswers", settings.showAnswers(), "Reveal the answers once it has closed for everyone")
    </div>
  </div>
</div>
@template.teaching.grading(context, settings)
