@param lagshop.site.http.PageContext context
@param lagshop.site.campus.platform.Platform view
!{String path = "/admin/lti/platforms/" + view.id();}
@template.layout(context = context, title = view.name(), content = @`
  <div class="narrow">
    <p class="crumb"><a href="/admin/lti">LMS</a></p>
    <h1>${view.name()}</h1>
    <form method="post" action="${path}" class="panel">
      @template.campus.platformFields(context, view)
      <button class="primary">Save</button>
    </form>
    @template.parts.button(context = context, action = path + "/delete", label = "Remove the registration", style = "danger", confirm = "Its links stop working, no more grades are sent, and its teachers lose their contests. Contests, students and their work stay.")
  </div>
`)
