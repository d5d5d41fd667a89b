<%-- A file that came with a refused form. Choosing another replaces it. --%>
@param lagshop.site.http.PageContext context
@param String field
!{String kept = "kept-" + field;}
@if(!context.error().isEmpty() && !context.typed(kept).isEmpty())
  <input type="hidden" name="${kept}" value="${context.typed(kept)}">
  <input type="hidden" name="${kept}-name" value="${context.typed(kept + "-name")}">
  <p class="hint"><bdi>${context.typed(kept + "-name")}</bdi> is still attached.</p>
@endif
