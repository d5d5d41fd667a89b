@import lagshop.program.Outcome
@param lagshop.site.http.PageContext context
@param lagshop.site.program.TryRoutes.View view
!{var test = view.test(); var compiler = view.compiler(); var comparison = view.comparison();}
@template.program.frame(context = context, participant = null, tab = "Try", content = @`
  <section id="result">
    @if(view.progress() != null)
      @template.program.progress(view.progress(), 1)
      <noscript><p><a href="${context.path()}">Look again</a></p></noscript>
    @elseif(test == null && (compiler == null || compiler.judgement().outcome() == Outcome.OK))
      <p class="message warn">The runner failed, which is not your program's fault. Try again.</p>
    @else
      !{var judgement = test == null ? compiler.judgement() : test.judgement();}
      <h2><span class="${judgement.outcome() == Outcome.OK ? "feasible" : "infeasible"}">${judgement.outcome().title()}</span>@if(test != null) on ${view.title()}@endif</h2>
      @if(!judgement.explanation().isEmpty())<p>${judgement.explanation()}</p>@endif
      @if(test != null)
        <dl class="figures">
          @if(comparison != null)
            <div><dt>Your makespan</dt><dd>${comparison.makespan().toPlainString()}</dd></div>
            <div><dt>${comparison.algorithm().title()}</dt><dd>${comparison.algorithmMakespan().toPlainString()}</dd></div>
            <div><dt>Lower bound</dt><dd>${comparison.lowerBound().toPlainString()}</dd></div>
          @endif
          <div><dt>CPU time</dt><dd>${java.math.BigDecimal.valueOf(test.cpuMillis() / 10, 2).toPlainString()} s</dd></div>
        </dl>
      @endif
      @if(comparison != null)$unsafe{comparison.chart()}@endif
      @if(compiler != null)@template.program.printed("The compiler's messages", compiler.output())@endif
      @if(test != null)
        @template.program.printed("Errors", test.errors())
        @template.program.printed("Output", test.output())
      @endif
    @endif
  </section>
`)
