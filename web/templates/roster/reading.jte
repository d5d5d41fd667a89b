<%-- The preview's choices: each column's use, the encoding, and whose accounts to reuse. --%>
@import lagshop.site.contest.roster.Column
@import lagshop.site.contest.roster.KnownPerson.Reuse
@import lagshop.site.contest.roster.Layout
@param lagshop.site.contest.roster.RosterUpload upload
!{var layout = upload.layout(); int width = upload.shownColumns();}
@template.parts.table(label = "The file's first rows", content = @`
  <tr>
    @for(int place = 0; place < width; place++)
      <td>
        <select class="use" name="use" aria-label="Use of column ${place + 1}">
          @for(Column column : Column.values())<option value="${column.id()}" selected="${column == layout.columns().get(place)}">${column.label()}</option>@endfor
        </select>
      </td>
    @endfor
  </tr>
  @for(var row : upload.sample())
    <tr>@for(int place = 0; place < width; place++)<td><bdi>${lagshop.site.text.Texts.shortened(Layout.cell(row, place), 40)}</bdi></td>@endfor</tr>
  @endfor
`)
<div class="row fields choices">
  <label>Rows above the first student <input type="number" name="headingRows" min="0" max="100" value="${layout.headingRows()}"></label>
  @template.roster.encoding(upload.options().chosen().getOrDefault("encoding", ""))
  <label>Keep accounts from
    <select name="accounts">
      <option value="own" selected="${upload.reuse() == Reuse.OWN}">your other contests</option>
      <option value="shared" selected="${upload.reuse() == Reuse.SHARED}">all contests that you co-teach</option>
      <option value="none" selected="${upload.reuse() == Reuse.NONE}">no other contest</option>
    </select>
  </label>
  <button>Preview again</button>
</div>
