@param lagshop.site.contest.programs.Runners runners
@param boolean teacher
@if(!runners.online())
  <p class="message warn" id="no-runner">
    No runner is connected, so programs that are handed in wait until one is. They keep their time of arrival.
    @if(teacher)Ask the site's operator for <code>serve --run-programs</code>, or a <code>runner</code> on a Linux machine with bubblewrap. @template.parts.help("runner", "Setting up a runner")@endif
  </p>
@endif
