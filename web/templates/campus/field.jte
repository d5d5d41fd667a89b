<%-- A line of text, as stored or as just typed. --%>
@param lagshop.site.http.PageContext context
@param String name
@param String label
@param String value
@param String hint = null
@param boolean required = true
<label>${label} @if(hint != null)<span class="hint">${hint}</span>@endif
  <input name="${name}" value="${context.typed(name, value)}" required="${required}" autocomplete="off" autocapitalize="off" spellcheck="false">
</label>
