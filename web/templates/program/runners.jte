@param lagshop.site.http.PageContext context
@param lagshop.site.program.RunnerRoutes.View view
@template.layout(context = context, title = "Runners", content = @`
  <p class="crumb"><a href="/admin">Admin</a></p>
  <div class="heading">
    <h1>Runners</h1>
    <div class="row">
      <span>@if(view.openToAll())Any account can try programs in <a href="/editor">the editor</a>.@else Only a contest's members can run programs.@endif</span>
      @template.parts.button(context = context, action = "/admin/runners/try", label = view.openToAll() ? "Keep Try to members" : "Open Try to all accounts", name = "open", value = String.valueOf(!view.openToAll()))
      @template.parts.help("runner", "Setting up a runner")
    </div>
  </div>
  @if(!view.newToken().isEmpty())
    !{String command = "java -jar lagshop.jar runner " + context.baseUrl() + " --token " + view.newToken();}
    <div class="message good">
      <p>Run this on the runner's machine. The token is shown only now.</p>
      <p class="row"><code id="new-token">${command}</code> @template.parts.copy(command, "Copy")</p>
    </div>
  @endif
  <p>${lagshop.model.internal.Counts.count(view.waiting(), "program")} waiting.</p>
  @if(view.offered().isEmpty())
    <p class="empty">No runner has connected. Make a token below, or start the site with <code>--run-programs</code>.</p>
  @else
    @template.parts.table(label = "Runners and their languages", content = @`
      <thead><tr><th>Runner</th><th>Language</th><th>Last seen</th></tr></thead>
      @for(var offer : view.offered())
        <tr><td>${offer.runner()}</td><td>${offer.title()}</td><td>@if(offer.isOnline())<span class="tag good">connected</span>@else@template.parts.time(offer.seenAt())@endif</td></tr>
      @endfor
    `)
  @endif
  <section>
    <h2>Tokens</h2>
    <p class="muted">A token lets a runner fetch programs and hidden tests and report what they printed, and nothing else.</p>
    @for(var token : view.tokens())
      <div class="row">${token.label()} <span class="muted">@template.parts.time(token.createdAt(), "day")</span> @template.parts.button(context = context, action = "/admin/runners/revoke", label = "Revoke", name = "token", value = token.hash(), style = "compact")</div>
    @endfor
    <form method="post" action="/admin/runners/tokens" class="row fields short">
      @template.parts.csrf(context)
      <label>A new token's name <input name="label" required maxlength="100"></label>
      <button>Make a token</button>
    </form>
  </section>
`)
