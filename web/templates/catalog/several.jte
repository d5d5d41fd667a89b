@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.catalog.HomeRoutes.Several view
@template.layout(context = context, title = "Your instances", content = @`
  <div class="narrow">
    <h1>The file holds ${view.instances().size()} instances</h1>
    <p class="lead">Each has its own link. Upload the file again to get the same links.</p>
    <ul class="links">
      @for(var instance : view.instances())
        <li><a href="${instance.path()}">${instance.title()}</a> <span class="muted">${Counts.count(instance.jobCount(), "job")}</span></li>
      @endfor
    </ul>
  </div>
`)
