@param lagshop.site.http.PageContext context
@param lagshop.site.hunt.HuntTarget hunted
@param String instance
<form class="panel" method="post" action="/hunt?algorithm=${hunted.id()}">
  @template.parts.csrf(context)
  <label>The link or id of an instance${hunted.needsFixedTimes() ? " with fixed times" : ""} <input name="instance" value="${instance}" required></label>
  <p class="hint">The <a href="/new">editor</a> draws the jobs as you type them. Entering makes the link public.</p>
  <button>Enter this instance</button>
</form>
