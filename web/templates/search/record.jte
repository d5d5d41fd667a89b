@param lagshop.site.search.RecordView view
<div data-settled="${!view.searching()}">
  <dl class="figures">
    <div><dt>Lower bound</dt><dd>${view.bound().toPlainString()}</dd></div>
    <div><dt>Best makespan</dt><dd>${view.best().toPlainString()}</dd></div>
    <div><dt>Gap</dt><dd>${view.closed() ? "none" : view.gap()}</dd></div>
  </dl>
  <svg class="gauge" width="100%" height="10" aria-hidden="true">
    <rect class="unknown" width="100%" height="10"></rect>
    <rect class="impossible" width="${view.position(view.bound())}" height="10"></rect>
    <rect class="reached" x="${view.position(view.best())}" width="100%" height="10"></rect>
  </svg>
  <p>
    @if(view.searching())
      <span class="tag warn">${view.progress() == null ? "search queued" : "searching, " + view.progress().secondsLeft() + " s left"}</span>
    @elseif(view.closed())
      <span class="tag good">proven optimal</span> The bound is ${view.instance().proof().words()}.
    @else
      <span class="tag warn">open</span>
    @endif
    The record of ${view.record().value().toPlainString()} is held by <bdi>${view.record().author().title()}</bdi>, since @template.parts.time(view.record().receivedAt(), "day")
  </p>
</div>
