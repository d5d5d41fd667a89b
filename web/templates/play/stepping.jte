<%-- The frame around one algorithm's steps. --%>
@import lagshop.solve.Algorithm
@param lagshop.site.http.PageContext context
@param lagshop.site.instance.StoredInstance stored
@param Algorithm algorithm
@param gg.jte.Content content
@template.layout(context = context, title = "Step through " + algorithm.title() + ": " + stored.title(), content = @`
  @template.play.header(stored, "Step through " + algorithm.title(), "Steps")
  <nav class="tabs" aria-label="Algorithm">
    @for(Algorithm other : lagshop.site.play.PlayRoutes.STEPPED)
      <a href="${stored.path()}/steps?algorithm=${other.id()}" aria-current="${other == algorithm ? "true" : null}">${other.title()}</a>
    @endfor
  </nav>
  ${content}
  <p class="hint">@template.play.unrefereed()</p>
  <p class="row">
    <a class="button primary" href="${stored.path()}/bound">See why the bound holds</a>
    <a class="button" href="${stored.path()}/build">Try to beat it</a>
  </p>
  <script type="module" src="/static/js/play/live.js"></script>
`)
