<%-- The generator's fields, for any form that takes a recipe. --%>
@import lagshop.generate.Family
@param lagshop.site.http.PageContext context
@param String anySeed = "any"
<label>Family
  <select name="family">
    @for(Family family : Family.values())
      <option value="${family.id()}" selected="${family.id().equals(context.typed("family", "fixed"))}">${family.title()}</option>
    @endfor
  </select>
</label>
<div class="row fields">
  <label>Jobs <input name="jobs" type="number" min="1" max="100000" value="${context.typed("jobs", "12")}" required></label>
  <label>Seed <input name="seed" inputmode="numeric" placeholder="${anySeed}" value="${context.typed("seed")}"></label>
</div>
