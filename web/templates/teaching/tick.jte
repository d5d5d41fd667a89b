<%-- A setting's checkbox, as stored or as just typed. --%>
@param lagshop.site.http.PageContext context
@param String name
@param boolean stored
@param String label
<label class="check"><input type="checkbox" name="${name}" checked="${context.typed().containsKey("title") ? context.typed().containsKey(name) : stored}"> ${label}</label>
