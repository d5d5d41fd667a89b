@import lagshop.site.editor.JobGrid
@param lagshop.site.http.PageContext context
@param lagshop.site.editor.EditorRoutes.View view
@template.layout(context = context, title = view.original() == null ? "New instance" : "Edit: " + view.original().title(), content = @`
  @if(view.original() == null)
    <h1>New instance</h1>
  @else
    @template.play.header(view.original(), "Edit the instance", "Edit")
  @endif
  <div class="workbench">
    <form id="editor" class="panel" method="post" action="/new" data-follow data-preview="/new/preview" autocomplete="off">
      @template.parts.csrf(context)
      <label>Title <input name="title" maxlength="100" value="${view.title()}"></label>
      <div class="row fields" data-scripted hidden>
        <label>All on machine 1 <input id="fixed-a" inputmode="decimal" placeholder="varies" value="${view.grid().shared(1)}"></label>
        <label>All on machine 2 <input id="fixed-b" inputmode="decimal" placeholder="varies" value="${view.grid().shared(2)}"></label>
      </div>
      <div class="job-grid">
        <table>
          <thead><tr><th><span class="unseen">Row</span></th>@for(String column : JobGrid.COLUMNS)<th>${column}</th>@endfor<th><span class="unseen">Remove</span></th></tr></thead>
          <tbody data-most-rows="${JobGrid.MAX_ROWS}">
            @for(int row = 0; row < view.grid().rows().size(); row++)
              <tr>
                <th scope="row">${row + 1}</th>
                @for(int column = 0; column < JobGrid.COLUMNS.size(); column++)
                  <td><input name="${JobGrid.FIELDS.get(column)}" value="${view.grid().rows().get(row).get(column)}" inputmode="${column == 0 ? null : "decimal"}" aria-label="${JobGrid.COLUMNS.get(column)}, row ${row + 1}"></td>
                @endfor
                <td><button type="button" data-action="remove" aria-label="Remove row ${row + 1}" data-scripted hidden>×</button></td>
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
      <p id="grid-notes" class="hint" role="status">Paste cells from a spreadsheet into any cell. Names may stay empty.</p>
      <div class="row">
        <button type="button" data-action="add" data-scripted hidden>Add a job</button>
        <button class="primary">Save as a new instance</button>
      </div>
      @if(view.original() != null)<p class="hint">The old link keeps its jobs and its results.</p>@endif
    </form>
    <section class="panel" aria-label="Preview">
      @template.play.trouble()
      @template.editor.preview(view.preview())
    </section>
  </div>
  <script type="module" src="/static/js/play/grid.js"></script>
`)
