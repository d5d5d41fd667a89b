<%-- Stands alone, without the site's links: the pages that they lead to refuse a frame. --%>
@param lagshop.site.campus.platform.FramedPage view
!{var button = view.button();}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${view.title()}</title>
  <link rel="icon" href="/static/favicon.svg">
  <link rel="stylesheet" href="/static/lagshop.css">
  @if(view.closesRegistration())<script type="module" src="/static/js/site/registered.js"></script>@endif
</head>
<body>
<main class="narrow framed">
  <h1>${view.title()}</h1>
  <p class="lead">${view.words()}</p>
  @if(button != null)
    <form method="${button.method()}" action="${button.action()}" target="${button.newTab() ? "_blank" : null}">
      @for(var field : button.fields().entrySet())<input type="hidden" name="${field.getKey()}" value="${field.getValue()}">@endfor
      <button class="primary">${button.label()}</button>
    </form>
  @endif
</main>
</body>
</html>
