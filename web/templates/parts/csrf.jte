@param lagshop.site.http.Frame frame
<input type="hidden" name="csrf" value="${frame.csrf()}">
