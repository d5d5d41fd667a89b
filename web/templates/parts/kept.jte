<%-- A file that came with a refused form. Choosing another replaces it. --%>
@param lagshop.site.http.Frame frame
@param String field
!{String kept = "kept-" + field;}
@if(!frame.error().isEmpty() && !frame.typed(kept).isEmpty())
  <input type="hidden" name="${kept}" value="${frame.typed(kept)}">
  <input type="hidden" name="${kept}-name" value="${frame.typed(kept + "-name")}">
  <p class="hint"><bdi>${frame.typed(kept + "-name")}</bdi> is still attached.</p>
@endif
