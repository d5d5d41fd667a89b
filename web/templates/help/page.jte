@param lagshop.site.http.PageContext context
@param lagshop.site.help.HelpPage view
@template.layout(context = context, title = view.title() + " · Help", content = @`
  <div class="manual-page">
    <nav aria-label="On this page">
      <p class="crumb"><a href="/help">All help pages</a></p>
      <ul>
        @for(var section : view.sections())<li><a href="#${section.anchor()}">${section.title()}</a></li>@endfor
      </ul>
    </nav>
    <article class="manual">$unsafe{view.html()}</article>
  </div>
`)
