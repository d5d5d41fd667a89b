@param lagshop.site.http.PageContext context
@param String draft = null
<label>Jobs as text <span class="hint">CSV, JSON or copied cells</span>
  <textarea name="text" rows="4" spellcheck="false" data-draft="${draft}" placeholder="job,p1,p2,delay&#10;J1,10,4,19&#10;J2,10,4,8">
${context.typed("text")}</textarea>
</label>
<label>Or a file <input type="file" name="file"></label>
<p>@template.parts.help("formats#instances", "Ways to write an instance")</p>
@template.reading.options(context = context, without = java.util.Set.of("job-numbers", "lists"))
