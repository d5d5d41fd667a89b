<%-- Hands an upload, and how it was read, on to the next request. --%>
@param lagshop.site.http.Upload upload
@param java.util.Map<String, String> choices
@if(upload.canBeCarried())
  <input type="hidden" name="carried" value="${upload.carried()}">
  <input type="hidden" name="carriedName" value="${upload.fileName()}">
@else
  <label>Choose the file again <span class="hint">it is too large to keep in the page</span> <input type="file" name="file" required></label>
@endif
@for(var choice : choices.entrySet())
  <input type="hidden" name="${choice.getKey()}" value="${choice.getValue()}">
@endfor
