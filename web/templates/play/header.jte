@param lagshop.site.instance.StoredInstance stored
@param String title
@param String current
<p class="crumb"><a href="${stored.path()}"><bdi>${stored.title()}</bdi></a></p>
<div class="heading">
  <h1>${title}</h1>
  <nav class="tabs snug" aria-label="This instance">
    @for(String tab : new String[] {"Build", "Steps", "Bound", "Compare", "Edit"})
      <a href="${stored.path()}/${tab.toLowerCase(java.util.Locale.ROOT)}" aria-current="${tab.equals(current) ? "page" : null}">${tab}</a>
    @endfor
  </nav>
</div>
