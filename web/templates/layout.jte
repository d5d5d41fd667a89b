@import gg.jte.Content
@import lagshop.site.http.PageContext
@import lagshop.site.user.Role
@param PageContext context
@param String title
@param Content content
@param Content head = null
@param boolean bare = false
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Lagshop</title>
  <link rel="icon" href="/static/favicon.svg">
  <link rel="stylesheet" href="/static/lagshop.css">
  <script type="module" src="/static/js/site/main.js"></script>
  <script type="module" src="/static/js/chart.js"></script>
  ${head}
</head>
<body class="${bare ? "bare" : null}">
@if(!bare)
  <a class="skip" href="#main">Skip to the content</a>
  <header class="top">
    <a class="brand" href="/"><img src="/static/favicon.svg" alt="" width="24" height="24">Lagshop</a>
    <nav aria-label="Site">
      @for(String section : new String[] {"Learn", "Library", "Leaderboard", "Hunt", "Experiments", "Contests", "Help"})
        !{String path = "/" + section.toLowerCase(java.util.Locale.ROOT);}
        <a href="${path}" aria-current="${context.path().startsWith(path) ? "page" : null}">${section}</a>
      @endfor
    </nav>
    <nav class="who" aria-label="Account">
      @if(context.user() == null)
        <a href="${context.signInUrl()}">Sign in</a>
      @else
        @if(context.is(Role.ADMIN))<a href="/admin">Admin</a>@endif
        <a href="/u/${context.user().id()}"><bdi>${context.user().name()}</bdi></a>
      @endif
    </nav>
  </header>
@endif
<main id="main">
  @if(!context.error().isEmpty())
    <p class="message bad" role="alert">${context.error()}</p>
  @endif
  @if(!context.notices().isEmpty())
    <div class="message" role="status">
      @for(String notice : context.notices())<p>${notice}</p>@endfor
    </div>
  @endif
  ${content}
</main>
@if(!bare)
  <footer class="bottom">
    <span>Two machines, minimum delays, exact arithmetic.</span>
    <a href="/api">API</a>
  </footer>
@endif
</body>
</html>
