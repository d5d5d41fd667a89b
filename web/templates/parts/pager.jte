@param lagshop.site.http.Paging<?> page
@param String query = ""
@if(page.number() > 1 || page.hasNext())
  <nav class="row" aria-label="Pages">
    @if(page.number() > 1)<a href="?${query}page=${page.number() - 1}">Previous</a>@endif
    <span class="muted">Page ${page.number()}</span>
    @if(page.hasNext())<a href="?${query}page=${page.number() + 1}">Next</a>@endif
  </nav>
@endif
