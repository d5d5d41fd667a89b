@import lagshop.site.reading.QuestionPage
@param lagshop.site.http.PageContext context
@param lagshop.site.http.Errors.Asking view
!{var page = new QuestionPage(view.doubt().question(), view.options());}
!{var question = page.question();}
@template.layout(context = context, title = "How should this be read?", content = @`
  <h1>How should this be read?</h1>
  <p class="lead">${question.reason()}</p>
  <p class="muted">Nothing is stored yet. ${page.hasGuess() ? "Check the guess below, and change what is wrong." : "The file does not settle this, so choose below."} @template.parts.help("formats#options", "Why this is asked")</p>
  <form class="reading" method="post" action="${view.action()}" enctype="multipart/form-data">
    @template.parts.csrf(context)
    @template.parts.carry(view.upload(), page.passedOn(context.typed()))
    @if(page.asksOrientation())
      <h2>Each ${page.jobIs(true)} of the file is a job</h2>
      <input type="hidden" name="orientation" value="${page.jobIs(true)}s">
    @endif
    @if(!question.preview().isEmpty())
      @template.reading.preview(label = page.hasGuess() ? "The file as guessed" : "The file", rows = question.preview(), hasHeader = question.hasHeader(), asks = page.columnAsks())
    @endif
    @for(var ask : page.otherAsks())
      <fieldset>
        <legend>${ask.label()}</legend>
        @for(var option : ask.options())
          <label class="check">
            <input type="radio" required name="${ask.choice()}" value="${option.value()}" checked="${option.value().equals(ask.guess())}">
            <bdi>${option.label()}</bdi>
          </label>
        @endfor
      </fieldset>
    @endfor
    <button class="${page.hasGuess() || !page.asksOrientation() ? "primary" : null}">Read it this way</button>
  </form>
  @if(page.asksOrientation())
    <%-- A form of its own, because the choices above are for the columns of the other table. --%>
    <form class="reading" method="post" action="${view.action()}" enctype="multipart/form-data">
      @template.parts.csrf(context)
      @template.parts.carry(view.upload(), page.passedOn(context.typed()))
      <input type="hidden" name="orientation" value="${page.jobIs(false)}s">
      <h2>Or each ${page.jobIs(false)} of the file is a job</h2>
      @template.reading.preview(label = "The file turned", rows = page.turnedPreview(), hasHeader = false, asks = java.util.List.of())
      <button>Read each ${page.jobIs(false)} as a job</button>
    </form>
  @endif
`)
