<%-- The reader's choices, for a form that sends a file. Notes and refusals call them by these names. --%>
@import lagshop.format.ReadOptions
@param lagshop.site.http.PageContext context
@param java.util.Set<String> without = java.util.Set.of()
!{var choices = ReadOptions.CHOICES.stream().filter(choice -> !without.contains(choice.name())).toList();}
<details class="reading-options" open="${choices.stream().anyMatch(choice -> !context.typed(choice.name()).isEmpty())}">
  <summary>Options for reading</summary>
  <div>
    @for(var choice : choices)
      <label><code>${choice.name()}</code>
        @if(choice.allowed().isEmpty())
          <input name="${choice.name()}" value="${context.typed(choice.name())}" placeholder="automatic" autocomplete="off" spellcheck="false">
        @else
          <select name="${choice.name()}">
            <option value="">automatic</option>
            @for(String value : choice.allowed())
              <option selected="${value.equals(context.typed(choice.name()))}">${value}</option>
            @endfor
          </select>
        @endif
        <small>${choice.help()}</small>
      </label>
    @endfor
  </div>
</details>
