@param lagshop.site.http.PageContext context
@param lagshop.site.http.Errors.View view
@template.layout(context = context, title = view.title(), content = @`
  <div class="narrow">
    <h1>${view.title()}</h1>
    <p class="lead" role="alert">${view.detail()}</p>
    @for(String field : java.util.List.of("text", "note", "description"))
      @if(!context.typed(field).isBlank())
        <label>The ${field} that you typed, to copy and send again
          <textarea rows="6" readonly>
${context.typed(field)}</textarea>
        </label>
      @endif
    @endfor
    <p class="row">
      @if(view.status() == 401)<a class="button primary" href="${context.signInUrl()}">Sign in</a>@endif
      <a class="button" href="/">Go to the home page</a>
      @if(view.status() == 413)
        @template.parts.help("formats#limits", "Limits on files")
      @elseif(view.status() == 429)
        @template.parts.help("operating#limits", "Limits on requests")
      @elseif(view.status() == 400 || view.status() == 422)
        @template.parts.help("formats", "File formats")
      @endif
    </p>
  </div>
`)
