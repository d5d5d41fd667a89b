@param lagshop.site.http.PageContext context
@param lagshop.site.campus.signon.ProviderRoutes.View view
!{boolean on = !view.issuer().isEmpty();}
@template.layout(context = context, title = "Sign-on", content = @`
  <p class="crumb"><a href="/admin">Admin</a></p>
  <div class="heading">
    <h1>Sign-on <span class="tag${on ? " good" : ""}">${on ? "on" : "off"}</span></h1>
    @template.parts.help("campus#sign-on", "Setting up OpenID Connect")
  </div>
  <div class="columns">
    <section class="panel">
      <h2>At the provider</h2>
      <p class="muted">Register Lagshop as a confidential OpenID Connect client that uses the authorization code flow.</p>
      <dl class="values">@template.campus.value("Redirect URI", view.redirectUri())</dl>
      @if(on)
        <h2>Passwords</h2>
        <p class="muted">They keep working, so that you can get in while the provider is down. You can <a href="/admin">close sign-up</a>.</p>
        @template.parts.button(context = context, action = "/admin/sign-on/off", label = "Switch sign-on off", style = "danger", confirm = "Those who have no password will not be able to sign in until you set it up again.")
      @endif
    </section>
    <form method="post" action="/admin/sign-on" class="panel">
      <h2>Here</h2>
      @template.parts.csrf(context)
      @template.campus.field(context, "name", "Name", view.name(), "as in “Sign in with …”")
      @template.campus.field(context, "issuer", "Issuer", view.issuer(), "an https:// address")
      @template.campus.field(context, "clientId", "Client id", view.clientId())
      <label>Client secret @if(on)<span class="hint">leave it empty to keep the stored one</span>@endif
        <input name="clientPassword" type="password" required="${!on}" autocomplete="new-password">
      </label>
      @template.campus.field(context, "scopes", "Scopes", view.scopes())
      @template.campus.field(context, "trustedClaim", "Trusted claim", view.trustedClaim(), "optional. Whoever has a roster’s identifier, login or e-mail in it gets that account, so nobody must be able to change their own", false)
      <button class="primary">Test and save</button>
    </form>
  </div>
`)
