@param lagshop.site.http.PageContext context
@param lagshop.site.campus.platform.PlatformRoutes.View view
!{var tool = view.tool();}
@template.layout(context = context, title = "LMS", content = @`
  <p class="crumb"><a href="/admin">Admin</a></p>
  <div class="heading">
    <h1>Moodle, Canvas and other LMSs</h1>
    @template.parts.help("campus#registering-an-lms", "Setting up LTI 1.3")
  </div>
  @if(!tool.baseUrl().startsWith("https:"))
    <p class="message warn">This site’s address is ${tool.baseUrl()}. An LMS on another machine needs an https:// address that it can reach.</p>
  @endif
  @if(view.platforms().isEmpty())
    <p class="empty">No LMS is registered. Make a link below, and paste it there.</p>
  @else
    @template.parts.table(label = "Registrations", content = @`
      <thead><tr><th>Name</th><th>Issuer</th><th>Client id</th><th>Deployments</th></tr></thead>
      @for(var platform : view.platforms())
        <tr>
          <td><a href="/admin/lti/platforms/${platform.id()}">${platform.name()}</a></td>
          <td>${platform.issuer()}</td>
          <td>${platform.clientId()}</td>
          <td>${platform.deployments().isEmpty() ? "any" : String.join(", ", platform.deployments())}</td>
        </tr>
      @endfor
    `)
  @endif
  <div class="columns">
    <section class="panel">
      <h2>Register by a link</h2>
      <p class="muted">Moodle takes it under <em>Manage tools</em>, with <em>Add LTI Advantage</em>; Canvas under <em>Developer Keys</em>, as an <em>LTI Registration</em>.</p>
      @if(view.link().isEmpty())
        @template.parts.button(context = context, action = "/admin/lti/link", label = "Make a registration link", style = "primary")
      @else
        <dl class="values" id="registration-link">@template.campus.value("It works once, within 7 days, for whoever has it", view.link())</dl>
      @endif
    </section>
    <section class="panel">
      <h2>This site’s keys</h2>
      <p class="muted">A rotation interrupts nothing. Replace them all if a backup has got out.</p>
      @if(view.keysChanged() != null)<p class="muted">Last change: @template.parts.time(view.keysChanged(), "day")</p>@endif
      <div class="row">
        @template.parts.button(context = context, action = "/admin/lti/keys", label = "Rotate")
        @template.parts.button(context = context, action = "/admin/lti/keys", label = "Replace all", name = "all", value = "yes", style = "danger", confirm = "Grades wait until each LMS has fetched the new keys.")
      </div>
    </section>
  </div>
  <h2>Or register by hand</h2>
  <div class="columns">
    <section class="panel">
      <h3>1. In the LMS</h3>
      <p class="muted">Add an LTI 1.3 tool. Let it see names and e-mail addresses, read class lists, and manage grades and columns.</p>
      <dl class="values">
        @template.campus.value("Tool URL, target link URI and redirection URI", tool.launchUrl())
        @template.campus.value("Initiate login URL", tool.loginUrl())
        @template.campus.value("Public keyset URL", tool.keysUrl())
        @template.campus.value("Content selection URL, for deep linking", tool.selectionUrl())
        @template.campus.value("Custom parameter", tool.customParameter())
      </dl>
      <details>
        <summary>All of it as JSON, for a Canvas developer key</summary>
        <pre id="canvas-json">${tool.canvasJson()}</pre>
        @template.parts.copy(tool.canvasJson(), "Copy the JSON")
      </details>
    </section>
    <form method="post" action="/admin/lti" class="panel">
      <h3>2. Here, what the LMS then shows</h3>
      @template.campus.platformFields(context)
      <button class="primary">Register</button>
    </form>
  </div>
`)
