@param lagshop.site.http.PageContext context
@param lagshop.site.instance.StoredInstance instance
<form method="post" action="${instance.path()}/submit" enctype="multipart/form-data">
  @template.parts.csrf(context)
  @template.submission.fields(context, instance.id())
  <p class="row">
    @if(context.user() == null)
      <button class="primary">Check my schedule</button>
      <span class="muted">You can sign in afterwards to keep it.</span>
    @else
      <button class="primary">Submit</button>
      <button name="checkOnly" value="true">Check only</button>
    @endif
  </p>
</form>
