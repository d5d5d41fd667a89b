@param lagshop.site.http.PageContext context
@param lagshop.site.campus.course.ArrivalRoutes.Question view
@template.layout(context = context, title = "Is this your account?", content = @`
  <div class="narrow panel">
    <h1>Is this your account?</h1>
    <p>
      You come from ${view.person().providerName()}@if(!view.person().name().isEmpty()) as <bdi>${view.person().name()}</bdi>@endif, and this browser
      is signed in to Lagshop as <strong><bdi>${view.account().name()}</bdi></strong>.
    </p>
    @if(context.is(lagshop.site.user.Role.ADMIN))
      <p class="message warn">This is an admin’s account. Once it is linked, whoever can act as you in the LMS is an admin here.</p>
    @endif
    <form method="post" action="/lti/enter">
      @template.parts.csrf(context)
      <input type="hidden" name="ticket" value="${view.ticket()}">
      @if(view.account().hasPassword())
        <label>Its password <input name="password" type="password" required autocomplete="current-password"></label>
      @endif
      <p class="row">
        <button class="primary" name="link" value="yes">Yes, link the two</button>
        <button formnovalidate>No, keep them apart</button>
      </p>
    </form>
  </div>
`)
