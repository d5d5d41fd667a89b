@import lagshop.certificate.Certificate
@import lagshop.site.catalog.LibraryRow
@import lagshop.site.instance.ProofState
@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.catalog.LibraryRoutes.View view
@template.layout(context = context, title = "Library", content = @`
  <div class="heading">
    <div>
      <h1>Library</h1>
      <p class="lead">The best-known results. ${view.rows().stream().filter(row -> !row.closed()).count()} of ${view.rows().size()} are open: a better schedule may exist, and would take the record.</p>
    </div>
    <div class="row">
      <a class="button" href="/library.csv">Table (CSV)</a>
      <a class="button" href="/library.zip">Schedules and certificates (ZIP)</a>
    </div>
  </div>
  <div class="library">
    @template.parts.table(label = "Best-known results", content = @`
      <thead>
        <tr>
          @for(var column : LibraryRow.Column.values())
            !{boolean current = column == view.sortedBy();}
            <th class="${column.numeric() ? "number" : null}" aria-sort="${!current ? null : view.falling() ? "descending" : "ascending"}"><a href="?sort=${column.id()}${current && !view.falling() ? "&order=falling" : ""}">${column.title()}</a></th>
          @endfor
        </tr>
      </thead>
      @for(var row : view.rows())
        <tr>
          <td class="wrap"><a href="${row.instance().path()}">${row.instance().title()}</a></td>
          <td class="number">${Counts.grouped(row.instance().jobCount())}</td>
          <td>${row.family()}</td>
          <td class="number">${row.instance().lowerBound().toPlainString()}</td>
          <td>${row.instance().boundKind()}@if(row.instance().proof() != ProofState.WITNESS), ${row.instance().proof().isChecked() ? "checked" : "on its word"}@endif</td>
          <td class="number"><strong>${row.record().value().toPlainString()}</strong></td>
          <td class="number">${Certificate.percentAbove(row.ratio())}</td>
          <td><span class="tag ${row.closed() ? "good" : "warn"}">${row.status()}</span></td>
          <td>@template.parts.author(row.record().author())</td>
          <td>@template.parts.time(row.record().receivedAt(), "day")</td>
        </tr>
      @endfor
    `)
  </div>
  <p class="muted">The gap is how far the best-known makespan is above the lower bound. <code>lagshop verify</code> and
    <a href="/check.py">check.py</a> each re-check every schedule and every bound in the ZIP, except a bound that is taken on the search's word.
    @template.parts.help("checking#what-is-checked", "What is checked")</p>
`)
