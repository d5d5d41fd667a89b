<%-- A contest's settings, as stored or as just typed. --%>
@import lagshop.site.contest.teaching.Moments
@param lagshop.site.http.Frame frame
@param lagshop.site.contest.ContestSettings settings
@param boolean fresh
!{boolean retyped = frame.typed().containsKey("title"); String rule = frame.typed("method", settings.methodRule().name());}
@template.parts.csrf(frame)
<div class="columns">
  <div>
    <label>Title <input name="title" value="${frame.typed("title", settings.title())}" required maxlength="100"></label>
    <label>Description <span class="hint">Markdown; students can read it before the opening</span>
      <textarea name="description" rows="13">
${frame.typed("description", settings.description())}</textarea>
    </label>
  </div>
  <div>
    <div class="row fields">
      <label>Opens <input type="datetime-local" name="opensAt" value="${frame.typed("opensAt", Moments.field(settings.opensAt(), settings.zone()))}" required></label>
      <label>Closes <input type="datetime-local" name="closesAt" value="${frame.typed("closesAt", Moments.field(settings.closesAt(), settings.zone()))}" required></label>
    </div>
    <div class="row fields">
      <label>Time zone
        <select name="zone" data-own-zone="${fresh && !retyped}">
          @for(String zone : Moments.zones(settings.zone()))<option selected="${zone.equals(frame.typed("zone", settings.zone().getId()))}">${zone}</option>@endfor
        </select>
      </label>
      <label>Freeze <span class="hint">optional</span> <input type="datetime-local" name="freezesAt" value="${frame.typed("freezesAt", Moments.field(settings.freezesAt(), settings.zone()))}"></label>
    </div>
    <p class="hint">From the freeze until the close, students see the standings as they were at the freeze.</p>
    <label>With each schedule, ask for
      <select name="method">
        <option value="OPTIONAL" selected="${rule.equals("OPTIONAL")}">nothing more</option>
        <option value="NOTE_OR_SOURCE" selected="${rule.equals("NOTE_OR_SOURCE")}">a note on the method, or the source</option>
        <option value="SOURCE" selected="${rule.equals("SOURCE")}">the source file</option>
      </select>
    </label>
    <label class="check"><input type="checkbox" name="joinable" checked="${retyped ? frame.typed().containsKey("joinable") : settings.joinable()}"> Students can join with the code</label>
    <label class="check"><input type="checkbox" name="pseudonyms" checked="${retyped ? frame.typed().containsKey("pseudonyms") : settings.pseudonyms()}"> Students see each other under pseudonyms</label>
    <label class="check"><input type="checkbox" name="hideBaselines" checked="${retyped ? frame.typed().containsKey("hideBaselines") : settings.hideBaselines()}"> Keep the algorithms' schedules secret too</label>
    <label class="check"><input type="checkbox" name="showAnswers" checked="${retyped ? frame.typed().containsKey("showAnswers") : settings.showAnswers()}"> Reveal the answers once it has closed for everyone</label>
  </div>
</div>
