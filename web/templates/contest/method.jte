<%-- The note and the source file that may come with a schedule. --%>
@import lagshop.site.contest.ContestSettings.MethodRule
@param lagshop.site.http.PageContext context
@param MethodRule rule
<details open="${rule != MethodRule.OPTIONAL || !(context.typed("note") + context.error()).isEmpty()}">
  <summary>Your method <span class="hint">${rule == MethodRule.OPTIONAL ? "optional" : rule == MethodRule.SOURCE ? "the source file is required" : "a note or the source file is required"}</span></summary>
  <label>Note <textarea name="note" rows="2" data-required-unless="${rule == MethodRule.NOTE_OR_SOURCE && context.error().isEmpty() ? "source" : null}" maxlength="5000">
${context.typed("note")}</textarea></label>
  <label>Source file <span class="hint">stored for your teacher, never run</span> <input type="file" name="source" required="${rule == MethodRule.SOURCE && context.error().isEmpty()}"></label>
  @template.parts.kept(context, "source")
</details>
