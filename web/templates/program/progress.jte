@param lagshop.site.program.RunQueue.Progress progress
@param int tests
<p data-waiting>
  <progress max="${tests}" value="${progress.testsDone()}" aria-label="Tests done"></progress>
  @if(progress.place() > 0)Waiting: place ${progress.place()} in the queue.@elseif(tests == 1)Running.@else Running test ${progress.testsDone() + 1} of ${tests}.@endif
</p>
