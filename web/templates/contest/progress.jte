<%-- A student's place between the baseline and the reference. --%>
@import lagshop.site.contest.student.ProgressBar
@param ProgressBar bar
@param boolean brief = false
!{String start = ProgressBar.START + "%"; String end = ProgressBar.END + "%";}
<svg class="progress" width="100%" height="${brief ? 16 : 66}" role="img" aria-label="${bar.sentence()}">
  <svg y="${brief ? 0 : 18}" overflow="visible">
    <rect class="passes" y="6" width="${start}" height="4"></rect>
    <rect class="room" x="${start}" y="4" width="${ProgressBar.END - ProgressBar.START}%" height="8"></rect>
    @if(bar.makespan() != null)
      <line class="gained" x1="${start}" x2="${bar.position()}" y1="8" y2="8" visibility="${bar.makespan().compareTo(bar.baseline()) < 0 ? null : "hidden"}"></line>
    @endif
    <line x1="${start}" x2="${start}" y1="0" y2="16"></line>
    <line x1="${end}" x2="${end}" y1="0" y2="16"></line>
    @if(bar.makespan() != null)
      <circle cx="${bar.position()}" cy="8" r="6"></circle>
      @if(!brief)<text class="you" x="${bar.position()}" y="-6" text-anchor="middle">you</text>@endif
    @endif
    @if(!brief)
      <text x="${start}" y="30">baseline ${bar.baseline().toPlainString()}</text>
      <text x="${start}" y="45">scores ${bar.scale().pass().toPlainString()}</text>
      <text x="${end}" y="30" text-anchor="end">${bar.hasRoom() ? "best " + bar.reference().toPlainString() : "anything less"}</text>
      <text x="${end}" y="45" text-anchor="end">scores 100</text>
    @endif
  </svg>
</svg>
@if(!brief)<p class="muted">${bar.sentence()}</p>@endif
