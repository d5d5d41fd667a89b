@param lagshop.site.http.PageContext context
@param lagshop.site.account.AccountRoutes.View view
@template.layout(context = context, title = "Your account", content = @`
  <div class="heading">
    <div>
      <h1>Your account</h1>
      <p class="muted"><bdi>${view.account().name()}</bdi> · ${view.account().role().id()} · <a href="/u/${view.account().id()}">your submissions</a>@if(view.hasCampus()) · <a href="/account/campus">campus sign-on</a>@endif</p>
    </div>
    @template.parts.button(context = context, action = "/sign-out", label = "Sign out")
  </div>
  <div class="columns">
    <section class="panel">
      <h2>API tokens</h2>
      <p class="muted">A script sends one as <code>Authorization: Bearer …</code>. See the <a href="/api">API</a>. @template.parts.help("site#accounts", "Accounts and tokens")</p>
      @if(!view.newToken().isEmpty())
        <div class="message good" role="status">
          <p>Copy the token now. It will not be shown again.</p>
          <p class="row"><code id="new-token">${view.newToken()}</code> @template.parts.copy(view.newToken(), "Copy token")</p>
        </div>
      @endif
      @if(!view.tokens().isEmpty())
        @template.parts.table(label = "API tokens", content = @`
          <thead><tr><th>Label</th><th>Made</th><th><span class="unseen">Action</span></th></tr></thead>
          @for(var token : view.tokens())
            <tr>
              <td>${token.label()}</td>
              <td>@template.parts.time(token.createdAt(), "day")</td>
              <td>@template.parts.button(context = context, action = "/account/tokens/revoke", label = "Revoke", name = "token", value = token.hash(), style = "compact")</td>
            </tr>
          @endfor
        `)
      @endif
      <form method="post" action="/account/tokens" class="row fields">
        @template.parts.csrf(context)
        <label>Label <input name="label" value="my script" required maxlength="60"></label>
        <button class="primary">Make a token</button>
      </form>
    </section>
    <section class="panel">
      <h2>Password</h2>
      <p class="muted">Changing it ends your other sign-ins.</p>
      <form method="post" action="/account/password">
        @template.parts.csrf(context)
        @if(view.account().hasPassword())
          <label>Current password <input name="password" type="password" required autocomplete="current-password"></label>
        @endif
        <label>New password <input name="newPassword" type="password" required minlength="8" autocomplete="new-password"></label>
        <button>Change password</button>
      </form>
    </section>
    <section class="panel">
      <h2>Your data</h2>
      <p class="muted">One ZIP with your account, submissions, attachments and uploads.</p>
      <a class="button" href="/account/data.zip">Download my data</a>
    </section>
    <section class="panel">
      <h2>Delete the account</h2>
      <p class="muted">Your name leaves the site. Your uploads and best schedules stay, because others' links and scores rest on them, and your teachers keep your grades under their roster's identifier.</p>
      <form method="post" action="/account/delete">
        @template.parts.csrf(context)
        <label>Type your name to confirm <input name="confirm" required autocomplete="off"></label>
        @if(view.account().hasPassword())
          <label>Your password <input name="password" type="password" required autocomplete="current-password"></label>
        @endif
        <button class="danger">Delete my account</button>
      </form>
    </section>
  </div>
`)
