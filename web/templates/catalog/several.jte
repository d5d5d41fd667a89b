@import lagshop.site.http.Texts
@param lagshop.site.http.Frame frame
@param lagshop.site.catalog.HomePages.Several view
@template.layout(frame = frame, title = "Your instances", content = @`
  <div class="narrow">
    <h1>The file holds ${view.instances().size()} instances</h1>
    <p class="lead">Each has its own link. Upload the file again to get the same links.</p>
    <ul class="links">
      @for(var instance : view.instances())
        <li><a href="${instance.path()}">${instance.title()}</a> <span class="muted">${Texts.count(instance.jobCount(), "job")}</span></li>
      @endfor
    </ul>
  </div>
`)
