@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.program.ProgramEditorRoutes.View view
!{var participant = view.participant(); String chosen = context.typed("language", view.language().extension());}
@template.program.frame(context = context, participant = participant, tab = "Editor", content = @`
  <link rel="stylesheet" href="/static/codemirror.css">
  <script defer src="/static/codemirror.js"></script>
  <script type="module" src="/static/js/program/editor.js"></script>
  @template.program.offline(runners = view.runners(), teacher = participant != null && participant.teaches())
  <p class="message" id="restored" hidden>This browser had changes that the site had not saved, and they are back in the editor. Undo brings back the site's copy.</p>
  <form id="program" method="post" action="${view.path()}/try" enctype="multipart/form-data" data-path="${view.path()}" data-account="${context.user().id()}" data-sealed="${participant != null && participant.isStudentView()}">
    @template.parts.csrf(context)
    <div class="row fields">
      <label>Language
        <select name="language" autocomplete="off">
          @for(var language : view.texts().keySet())<option value="${language.extension()}" selected="${language.extension().equals(chosen)}">${view.runners().title(language)}</option>@endfor
        </select>
      </label>
      <label>Or open a file <input type="file" name="file" accept=".py,.java,.cpp,.js"></label>
    </div>
    <label class="unseen" for="source">Your program</label>
    <textarea id="source" name="source" rows="22" spellcheck="false" autocapitalize="off" autocomplete="off">
${context.typed("source", view.texts().get(view.language()))}</textarea>
    @for(var text : view.texts().entrySet())
      <textarea hidden autocomplete="off" data-language="${text.getKey().extension()}">
${text.getValue()}</textarea>
    @endfor
    <p class="hint">
      <span id="saved" role="status"></span>
      Each test: ${view.limits().seconds()} s of CPU time and ${view.limits().memoryMegabytes()} MB. <span class="keys">Ctrl+Enter tries; Esc leaves the editor.</span> @template.parts.help("programs#input-and-output", "Input and output")
    </p>
    <div class="row fields">
      <label>Try on
        <select name="instance">
          @for(var group : view.samples())<option value="${group.label()}" selected="${group.label().equals(context.typed("instance"))}">Sample ${group.label()}: ${group.title()}</option>@endfor
          <optgroup label="The library">
            @for(var listed : view.library())<option value="${listed.id()}" selected="${listed.id().equals(context.typed("instance"))}">${listed.title()}</option>@endfor
          </optgroup>
        </select>
      </label>
      <label>Or on a link <span class="hint">of any instance</span> <input name="link" value="${context.typed("link")}" placeholder="${context.baseUrl()}/i/…"></label>
      <div class="row">
        <button id="try">Try</button>
        @if(participant != null)
          <button class="primary" formaction="${view.path()}/hand-in">Hand in</button>
          @if(!participant.teaches())<span class="muted" id="left-today">${Counts.count(view.leftToday(), "hand-in")} left today</span>@endif
        @endif
      </div>
    </div>
  </form>
  <div id="tried" aria-live="polite"></div>
`)
