<%-- A table's cell with a name, and the ids beneath it. --%>
@param String name
@param lagshop.site.contest.PersonIds ids
@param String link = null
<td class="person">@if(link == null)<bdi>${name}</bdi>@else<a href="${link}"><bdi>${name}</bdi></a>@endif
  <small>${String.join(" · ", ids.byKey().values())}</small></td>
