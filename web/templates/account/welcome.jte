@param lagshop.site.http.PageContext context
@param lagshop.site.account.SignInRoutes.Welcome view
!{String title = view.name().isEmpty() ? "Make the admin's account" : "Welcome, " + view.name();}
@template.layout(context = context, title = title, content = @`
  <div class="narrow panel">
    <h1>${title}</h1>
    <form method="post" action="${view.action()}">
      @template.parts.csrf(context)
      @if(view.name().isEmpty())
        <p class="muted">The admin can run contests, make teachers and close sign-up. This link works once.</p>
        @template.account.fields(context, true)
      @else
        <p class="muted">This link works once. Choose a password to sign in with from now on.</p>
        <label>Name <input value="${view.name()}" readonly autocomplete="username"></label>
        <label>Password <span class="hint">8 characters or more</span>
          <input name="password" type="password" required minlength="8" autocomplete="new-password">
        </label>
      @endif
      <button class="primary">Continue</button>
    </form>
  </div>
`)
