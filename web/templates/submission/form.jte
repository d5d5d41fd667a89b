@param lagshop.site.http.Frame frame
@param lagshop.site.instance.StoredInstance instance
<form method="post" action="${instance.path()}/submit" enctype="multipart/form-data">
  @template.parts.csrf(frame)
  @template.submission.fields(frame, instance.id())
  <p class="row">
    @if(frame.user() == null)
      <button class="primary">Check my schedule</button>
      <span class="muted">You can sign in afterwards to keep it.</span>
    @else
      <button class="primary">Submit</button>
      <button name="checkOnly" value="true">Check only</button>
    @endif
  </p>
</form>
