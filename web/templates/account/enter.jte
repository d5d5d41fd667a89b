@param lagshop.site.http.PageContext context
@param lagshop.site.account.SignInRoutes.Entry view
!{String title = view.signUp() ? "Create an account" : "Sign in";}
@template.layout(context = context, title = title, content = @`
  <div class="narrow panel">
    <h1>${title}</h1>
    @if(!view.provider().isEmpty())
      <p><a class="button primary" href="/sign-on?next=${java.net.URLEncoder.encode(view.next(), java.nio.charset.StandardCharsets.UTF_8)}">Sign in with ${view.provider()}</a></p>
      @if(!view.signUp() || view.signUpOpen())<p class="muted">Or with a password:</p>@endif
    @endif
    @if(view.signUp() && !view.signUpOpen())
      <p>${view.provider().isEmpty() ? "Sign-up is closed on this site. Ask your teacher for a sign-in link." : "Your account is made when you first sign in."}</p>
    @else
      @if(view.signUp())<p class="muted">The name appears on leaderboards. There is no e-mail address, so keep the password safe.</p>@endif
      <form method="post" action="${view.signUp() ? "/sign-up" : "/sign-in"}">
        @template.parts.csrf(context)
        <input type="hidden" name="next" value="${view.next()}">
        @template.account.fields(context, view.signUp())
        <button class="${view.provider().isEmpty() ? "primary" : null}">${view.signUp() ? "Create account" : "Sign in"}</button>
      </form>
    @endif
    @if(view.signUp())
      <p>Have an account? <a href="${context.signInUrl()}">Sign in</a>.</p>
    @elseif(view.signUpOpen())
      <p>New here? <a href="${context.signUpUrl()}">Create an account</a>.</p>
    @endif
  </div>
`)
