@param lagshop.site.http.PageContext context
@param lagshop.site.campus.IdentityRoutes.View view
@template.layout(context = context, title = "Campus sign-on", content = @`
  <div class="narrow">
    <p class="crumb"><a href="/account">Your account</a></p>
    <h1>Campus sign-on</h1>
    @if(view.identities().isEmpty())
      <p class="muted">No campus system signs you in to this account yet.</p>
    @else
      <p class="muted">These sign you in to this account.</p>
      <ul class="links">
        @for(var identity : view.identities())
          <li>
            <bdi>${identity.providerName()}</bdi>
            @template.parts.button(context = context, action = "/account/campus/unlink", label = "Unlink", name = "identity", value = identity.key(), style = "compact")
          </li>
        @endfor
      </ul>
    @endif
    @if(!view.linkable().isEmpty())
      <form method="post" action="/account/campus/link" class="panel">
        @template.parts.csrf(context)
        @if(view.account().hasPassword())
          <label>Your password here <input name="password" type="password" required autocomplete="current-password"></label>
        @endif
        <button class="primary">Link ${view.linkable()}</button>
      </form>
    @endif
    <p>@template.parts.help("campus#who-is-who", "Which account a sign-on leads to")</p>
  </div>
`)
