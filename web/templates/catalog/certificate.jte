@import lagshop.site.instance.ProofState
@import lagshop.bound.Bound
@import lagshop.certificate.Certificate
@param lagshop.site.catalog.InstanceRoutes.View view
!{var certificate = view.certificate(); var bounds = certificate.bounds(); String makespan = certificate.makespan().toPlainString(); String bound = certificate.lowerBound().toPlainString();}
<section id="certificate">
  <h2>Why you can trust that</h2>
  <div class="columns">
    <div>
      <p>No schedule can finish before <strong>${bound}</strong>, and this one finishes at <strong>${makespan}</strong>.
        @if(certificate.optimal())
          So it is optimal.
        @elseif(view.knowsOptimum())
          The best-known schedule finishes at ${bound}, so that is the optimum.
        @elseif(view.bestKnown().compareTo(certificate.makespan()) < 0)
          The best-known schedule finishes at <strong>${view.bestKnown().toPlainString()}</strong>, so the optimum lies between ${bound} and that.
        @else
          So the optimum lies between the two.
        @endif
        @if(lagshop.solve.Algorithm.find(certificate.algorithm()).isPresent())
          Before looking at any bound, the theorem promised at most ${Certificate.percentAbove(certificate.guarantee())} above the optimum.
        @else
          Of the algorithms' guarantees, the best that it is shown to meet is ${Certificate.percentAbove(certificate.guarantee())} above the optimum.
        @endif
        @if(view.drawn().curve().isEmpty() && !java.util.List.of("short", "johnson", "proportionate").contains(certificate.algorithm()))<span class="hint">@template.play.unrefereed()</span>@endif
      </p>
      @if(certificate.makespan().signum() > 0)
        <div class="formula" role="group" aria-label="The certified ratio" tabindex="0">
          <math><mrow displaystyle="true">
            <mfrac><mtext>makespan</mtext><mtext>optimum</mtext></mfrac><mo>${view.knowsOptimum() ? "=" : "≤"}</mo><mfrac><mn>${makespan}</mn><mn>${bound}</mn></mfrac>
            <mo>${certificate.ratio().roundedUp(4).equals(certificate.ratio().roundedDown(4)) ? "=" : "≤"}</mo><mn>${certificate.ratio().roundedUp(4).toPlainString()}</mn>
          </mrow></math>
          <math><mtext>guarantee</mtext><mspace width="0.4em"></mspace><mn>${certificate.guarantee().roundedUp(4).toPlainString()}</mn></math>
          @if(certificate.worstCase().isPresent())<math><mtext>exact worst case</mtext><mspace width="0.4em"></mspace><mn>${certificate.worstCase().get().toPlainString()}</mn></math>@endif
        </div>
      @endif
      @if(view.stored().proof() == ProofState.CHECKED)
        <p class="message">The bound ${bound} rests on exhaustive search: the solver ruled out every makespan below it, and logged a proof.
          The site has checked that proof, and the certificate holds it.</p>
      @elseif(bounds.restsOnSearch())
        <p class="message warn">The bound ${bound} rests on exhaustive search, and is taken on the search's word.
          @if(view.stored().proof() == ProofState.TOO_LARGE)Its proof is left out, as it passes the limit of ${ProofState.MAX_MEGABYTES} MB.@else No proof of it was logged.@endif
          So <code>verify</code> re-checks only the bounds below, of which the best is ${view.instance().text(bounds.best().ticks())}.</p>
      @endif
      @if(!view.drawn().curve().isEmpty())
        <figure class="panel">
          $unsafe{view.drawn().curve()}
          <figcaption>How badly SPECIAL can do depends on how unequal the machines are: here q = ${certificate.imbalance().orElseThrow().toString()}. @template.play.unrefereed()</figcaption>
        </figure>
      @endif
      <p class="row">
        <a class="button" href="/api/v1/instances/${view.stored().id()}/certificate${view.query()}">Download the certificate</a>
        <span class="muted">Re-check it with <code>lagshop verify</code> or <a href="/check.py">check.py</a>.</span>
        @template.parts.help("checking#what-is-checked", "What it proves")
      </p>
    </div>
    <div class="bounds">
      @for(Bound one : bounds.witnessed().stream().sorted(java.util.Comparator.comparingLong(Bound::ticks).reversed()).toList())
        !{var explanation = one.witness().explain(view.instance()); boolean lit = one.witness().kind().equals(view.lit());}
        <details open="${lit || one.witness().kind().equals("paper")}">
          <summary><span>${explanation.title()}</span> <strong>${view.instance().text(one.ticks())}</strong></summary>
          !{boolean priced = one.witness() instanceof lagshop.bound.PriceBound;}
          <p>${explanation.words()}</p>
          @if(priced)$unsafe{view.drawn().prices()}@endif
          <div class="formula" role="group" aria-label="${explanation.title()} in numbers" tabindex="0">
            @for(var sum : explanation.sums())@template.catalog.sum(sum)@endfor
          </div>
          <p class="muted">@if(priced)<a href="${view.stored().path()}/bound?kind=price">Place another job</a>@elseif(lit)Its jobs are lit on the chart.@else<a href="${view.query()}&amp;bound=${one.witness().kind()}#schedule">Light its jobs on the chart</a>@endif</p>
        </details>
      @endfor
      <p class="muted">The optimum is ${view.instance().decimals() == 0 ? "a whole number" : "a multiple of " + view.instance().text(1)}, so each bound rounds up to one. @template.parts.help("mathematics#lower-bounds", "The bounds")</p>
    </div>
  </div>
</section>
