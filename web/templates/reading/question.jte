@param lagshop.site.http.Frame frame
@param lagshop.site.http.Errors.Asking view
@template.layout(frame = frame, title = "How should this be read?", content = @`
  <h1>How should this be read?</h1>
  <p class="lead">${view.doubt().question().reason()}</p>
  <form method="post" action="${view.action()}" enctype="multipart/form-data">
    @template.parts.csrf(frame)
    @template.parts.carry(view.upload(), view.options().chosen())
    @for(var ask : view.doubt().question().asks())
      <label>${ask.label()}
        <select name="${ask.choice()}">
          @for(var option : ask.options())
            <option value="${option.value()}" selected="${option.value().equals(ask.guess())}">${option.label()}</option>
          @endfor
        </select>
      </label>
    @endfor
    <button class="primary">Read it this way</button>
  </form>
`)
