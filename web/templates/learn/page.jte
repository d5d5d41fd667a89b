@import lagshop.site.learn.Puzzle
@param lagshop.site.http.PageContext context
@param lagshop.site.learn.LearnRoutes.View view
!{Puzzle puzzle = view.puzzle();}
@template.layout(context = context, title = "Learn: " + puzzle.title, content = @`
  <div class="heading">
    <h1>${puzzle.title}</h1>
    <nav class="tabs" aria-label="Puzzles">
      @for(Puzzle other : Puzzle.values())
        <a href="${other.path()}" aria-label="Puzzle ${other.number()}: ${other.title}" title="${other.title}" aria-current="${other == puzzle ? "step" : null}">${other.number()}</a>
      @endfor
    </nav>
  </div>
  @if(view.solved())
    <div class="message good lesson" role="status">
      <p><strong>Solved.</strong> ${view.verdict()}</p>
      <p>${puzzle.lesson}</p>
      @if(puzzle == Puzzle.OTHER_ORDER)<p class="hint">@template.play.unrefereed()</p>@endif
      <p class="row">
        @if(puzzle.next().isPresent())
          <a class="button primary" href="${puzzle.next().get().path()}">Next: ${puzzle.next().get().title}</a>
        @else
          <a class="button primary" href="/hunt">Hunt for a worse case</a> <a class="button" href="/library">Go for a record</a>
        @endif
      </p>
    </div>
  @else
    <p class="lead">${puzzle.story}</p>
    <p class="sentence"><strong>${puzzle.task}</strong> Then press Check.</p>
    @if(!view.verdict().isEmpty())<p class="message warn" role="status">${view.verdict()}</p>@endif
  @endif
  @template.play.builder(context, view.builder())
  @if(!view.solved())
    <details class="lesson">
      <summary>Skip the puzzle and read its idea</summary>
      <p>${puzzle.lesson}</p>
      @if(puzzle == Puzzle.OTHER_ORDER)<p class="hint">@template.play.unrefereed()</p>@endif
    </details>
  @endif
`)
