@param lagshop.site.http.PageContext context
@param lagshop.site.campus.signon.SignOnRoutes.Leaving view
@template.layout(context = context, title = "Campus sign-on", content = @`
  <div class="narrow">
    <h1>Campus sign-on</h1>
    <p><a class="button primary" href="${view.url()}">Continue to ${view.name()}</a></p>
  </div>
`)
