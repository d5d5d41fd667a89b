<%-- A form that is one button, with at most one value. --%>
@param lagshop.site.http.PageContext context
@param String action
@param String label
@param String name = null
@param String value = null
@param String style = null
@param String confirm = null
<form method="post" action="${action}" class="inline" data-confirm="${confirm}">
  @template.parts.csrf(context)
  <button class="${style}" name="${name}" value="${value}">${label}</button>
</form>
