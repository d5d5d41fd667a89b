@param lagshop.site.http.PageContext context
@param lagshop.site.account.SignInRoutes.Entry view
!{String title = view.signUp() ? "Create an account" : "Sign in";}
@template.layout(context = context, title = title, content = @`
  <div class="narrow panel">
    <h1>${title}</h1>
    @if(view.signUp() && !view.signUpOpen())
      <p>Sign-up is closed on this site. Ask your teacher for a sign-in link.</p>
    @else
      @if(view.signUp())<p class="muted">The name appears on leaderboards. There is no e-mail address, so keep the password safe.</p>@endif
      <form method="post" action="${view.signUp() ? "/sign-up" : "/sign-in"}">
        @template.parts.csrf(context)
        <input type="hidden" name="next" value="${view.next()}">
        @template.account.fields(context, view.signUp())
        <button class="primary">${view.signUp() ? "Create account" : "Sign in"}</button>
      </form>
    @endif
    @if(view.signUp())
      <p>Have an account? <a href="${context.signInUrl()}">Sign in</a>.</p>
    @elseif(view.signUpOpen())
      <p>New here? <a href="${context.signUpUrl()}">Create an account</a>.</p>
    @endif
  </div>
`)
