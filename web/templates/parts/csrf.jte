@param lagshop.site.http.PageContext context
<input type="hidden" name="csrf" value="${context.csrf()}">
