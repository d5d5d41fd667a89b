<%-- The chart of a verdict, and each violation in words. --%>
@import lagshop.model.internal.Counts
@param lagshop.site.submission.VerdictView shown
!{var verdict = shown.verdict();}
@if(shown.readAs() != null)<p class="muted">Read as ${shown.readAs()}. @template.parts.help("formats#schedules", "How schedules are read")</p>@endif
@if(verdict.advice().isPresent())<p class="message warn">${verdict.advice().get()}</p>@endif
<div class="panel">$unsafe{shown.chart()}</div>
@if(!verdict.feasible())
  <section>
    <h2>${Counts.count(verdict.violationCount(), "violation")}@if(verdict.violationCount() > verdict.violations().size()), of which the first ${verdict.violations().size()}@endif</h2>
    <ol class="violations">
      @for(var violation : verdict.violations())<li><span class="tag bad">${violation.rule().id()}</span> ${violation.message()}</li>@endfor
    </ol>
  </section>
@endif
