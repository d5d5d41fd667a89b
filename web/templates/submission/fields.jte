@param lagshop.site.http.PageContext context
@param String draft
<label>Schedule as text <span class="hint">two lines of job names, one for each machine; or rows of job,start1,start2</span>
  <textarea name="text" rows="5" spellcheck="false" data-draft="${draft}" placeholder="J2 J3 J1&#10;J1 J2 J3">
${context.typed("text")}</textarea>
</label>
<label>Or a file <input type="file" name="file"></label>
@template.parts.kept(context, "file")
<p>@template.parts.help("formats#schedules", "Ways to write a schedule")</p>
@template.reading.options(context = context, without = java.util.Set.of("machines", "max-lags", "totals"))
