<%-- Hands an upload, and how it was read, on to the next request. --%>
@param lagshop.site.http.Upload upload
@param java.util.Map<String, String> choices
<input type="hidden" name="carried" value="${upload.carried()}">
<input type="hidden" name="carriedName" value="${upload.fileName()}">
@for(var choice : choices.entrySet())
  <input type="hidden" name="${choice.getKey()}" value="${choice.getValue()}">
@endfor
