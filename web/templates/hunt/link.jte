@param lagshop.site.http.PageContext context
@param String instance
<form class="panel" method="post" action="/hunt">
  @template.parts.csrf(context)
  <label>The link or id of an instance with fixed times <input name="instance" value="${instance}" required></label>
  <p class="hint">The <a href="/new">editor</a> shows SPECIAL's result as you type. Entering makes the link public.</p>
  <button>Enter this instance</button>
</form>
