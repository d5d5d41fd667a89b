<%-- The first rows of a file, with a choice above each column if there are asks. --%>
@param String label
@param java.util.List<java.util.List<String>> rows
@param boolean hasHeader
@param java.util.List<lagshop.format.Question.Ask> asks
<div class="preview" role="region" aria-label="${label}" tabindex="0">
  <table>
    @if(hasHeader || !asks.isEmpty())
      <thead>
        @if(!asks.isEmpty())
          <tr>
            @for(var ask : asks)
              <td>
                <select name="${ask.choice()}" aria-label="${ask.label()}" required="${ask.guess().isEmpty()}">
                  @if(ask.guess().isEmpty())<option value="">Choose…</option>@endif
                  @for(var option : ask.options())
                    <option value="${option.value()}" selected="${option.value().equals(ask.guess())}">${option.label()}</option>
                  @endfor
                </select>
              </td>
            @endfor
          </tr>
        @endif
        @if(hasHeader)
          <tr>
            @for(String cell : rows.get(0))
              @if(cell.isEmpty())<td></td>@else<th scope="col"><bdi>${cell}</bdi></th>@endif
            @endfor
          </tr>
        @endif
      </thead>
    @endif
    <tbody>
      @for(var row : rows.subList(hasHeader ? 1 : 0, rows.size()))
        <tr>
          @for(String cell : row)<td><bdi>${cell}</bdi></td>@endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
