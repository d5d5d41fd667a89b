@param lagshop.site.http.PageContext context
@param boolean fresh
<label>Name @if(!fresh)<span class="hint">or the identifier or e-mail on your class list</span>@endif
  <input name="name" value="${context.typed("name")}" required autocomplete="username" autocapitalize="off" spellcheck="false">
</label>
<label>Password @if(fresh)<span class="hint">8 characters or more</span>@endif
  <input name="password" type="password" required minlength="${fresh ? "8" : null}" autocomplete="${fresh ? "new-password" : "current-password"}">
</label>
