@import lagshop.certificate.Certificate
@import lagshop.site.user.Role
@import lagshop.site.search.Searches
@import lagshop.solve.Algorithm
@param lagshop.site.http.PageContext context
@param lagshop.site.catalog.InstanceRoutes.View view
!{var stored = view.stored(); var instance = view.instance(); String path = stored.path(); String url = context.baseUrl() + path;}
@template.layout(context = context, title = stored.title(), head = @`
  <link rel="canonical" href="${url}">
  @if(!stored.listed())<meta name="robots" content="noindex">@endif
  <meta name="description" content="${view.headline()}">
  <meta property="og:type" content="website">
  <meta property="og:site_name" content="Lagshop">
  <meta property="og:title" content="${stored.title()}">
  <meta property="og:description" content="${view.headline()} Can you do better?">
  <meta property="og:url" content="${url}">
  <meta property="og:image" content="${url}/preview.png">
  <meta name="twitter:card" content="summary_large_image">
`, content = @`
  <div class="heading">
    <div>
      <h1>${stored.title()}</h1>
      <p class="muted">@template.catalog.facts(instance)@if(!stored.listed()) · unlisted@endif</p>
    </div>
    <div class="row">
      @template.parts.copy(url)
      <details class="menu">
        <summary>Download</summary>
        <div>
          <a href="${path}/gantt.svg${view.query()}" download>Chart (SVG)</a>
          <a href="/api/v1/instances/${stored.id()}/certificate${view.query()}">Certificate (JSON)</a>
          <a href="${path}/schedule.csv${view.query()}">Schedule (CSV)</a>
          <a href="${path}/schedule.json${view.query()}">Schedule (JSON)</a>
          <a href="${path}/schedule.xlsx${view.query()}">Schedule (Excel)</a>
          @template.catalog.formats(path + "/instance")
        </div>
      </details>
      <a class="button" href="${path}/edit">Edit</a>
      <a class="button primary" href="#submit">Try your own</a>
    </div>
  </div>

  <section id="schedule" class="panel">
    <div id="shown" class="heading">
      !{boolean showsBest = view.certificate().algorithm().equals(Certificate.BEST_KNOWN); String best = view.bestPublic().toPlainString();}
      !{String bestName = view.bestPublic().equals(view.bestKnown()) ? "Best known" : "Best public";}
      <div>
        <h2 class="headline">${view.headline()}</h2>
        @if(view.bestPublic().compareTo(view.certificate().makespan()) < 0)
          <p><a href="?algorithm=${Certificate.BEST_KNOWN}">Show the ${stored.isProvenBy(view.bestPublic()) ? "optimal" : "best"} schedule</a>, which finishes at ${best}.</p>
        @endif
      </div>
      <nav class="tabs snug" aria-label="Algorithm">
        @for(Algorithm algorithm : Algorithm.applicable(instance))
          <a href="?algorithm=${algorithm.id()}" aria-current="${algorithm.id().equals(view.certificate().algorithm()) ? "true" : null}">${algorithm.title()}</a>
        @endfor
        <a href="?algorithm=${Certificate.BEST_KNOWN}" aria-current="${showsBest ? "true" : null}">${bestName}: ${best}@if(view.record().searching()) <span class="tag warn">searching</span>@endif</a>
      </nav>
    </div>
    @if(!instance.hasFixedTimes())<p class="muted">${Algorithm.SPECIAL.objection(instance).orElse("")}</p>@endif
    <form class="zoomable" action="${path}" data-follow autocomplete="off">
      <input type="hidden" name="algorithm" value="${view.certificate().algorithm()}">
      <input type="hidden" name="bound" value="${view.lit()}">
      @template.catalog.stage(view.drawn().chart(), view.stretch())
      @template.play.zoom(view.stretch())
      @template.play.trouble()
    </form>
    <nav class="row" aria-label="Explore">
      <a href="${path}/steps?algorithm=${view.stepped().id()}">Step through ${view.stepped().title()}</a>
      <a href="${path}/bound${view.certificate().bounds().best().witness().kind().equals("window") ? "" : "?kind=" + view.certificate().bounds().best().witness().kind()}">See why the bound holds</a>
      <a href="${path}/compare">Compare</a>
      <a href="/hunt?${instance.hasFixedTimes() ? "" : "algorithm=rules&"}instance=${stored.id()}">Enter it in the hunt</a>
    </nav>
  </section>

  @template.catalog.certificate(view)

  <section id="submit">
    <div class="heading">
      <h2>Try your own schedule</h2>
      @if(context.user() != null && view.builder().fits())<a href="${path}/build">Start from an earlier submission</a>@endif
    </div>
    @if(view.builder().fits())@template.play.builder(context, view.builder())@endif
    <div class="columns">
      <div class="panel">
        @if(view.builder().fits())<h3>Or send a file or text</h3>@endif
        @template.submission.form(context, stored)
      </div>
      <div>@template.catalog.jobs(instance)</div>
    </div>
  </section>

  <div class="columns">
    <section id="record">
      <h2>Best known</h2>
      <div class="panel">
        <div data-live="${view.record().searching() ? path + "/search/events" : null}" data-refresh="#shown, #drawn, #certificate, #record, #leaders">@template.search.record(view.record())</div>
        <div class="row">
          @if(view.mayCancel())
            @template.parts.button(context = context, action = path + "/search/cancel", label = "Cancel the search")
          @elseif(view.record().held())
            <span class="muted">For now, the search does not run on these jobs, and new records keep their schedules private.</span>
          @elseif(!view.record().searching() && !view.record().closed())
            @template.parts.button(context = context, action = path + "/search", label = "Search longer (" + Searches.LONGER.toSeconds() + " s)")
          @endif
          <a href="?algorithm=${Certificate.BEST_KNOWN}#schedule">Reveal the best${view.record().held() ? " public" : "-known"} schedule</a>
          @template.parts.help("site#the-search", "How the search runs")
        </div>
        <details>
          <summary>History of the record</summary>
          @template.parts.table(label = "History of the record", content = @`
            <thead><tr><th class="number">Makespan</th><th>Holder</th><th>Since</th></tr></thead>
            @for(int place = view.results().history().size() - 1; place >= 0; place--)
              !{var record = view.results().history().get(place);}
              <tr>
                <td class="number"><a href="${record.path()}">${record.value().toPlainString()}</a></td>
                <td>@template.parts.author(record.author())</td>
                <td>@template.parts.time(record.receivedAt())</td>
              </tr>
            @endfor
          `)
        </details>
      </div>
    </section>
    <section id="leaders">
      <h2>Leaderboard</h2>
      @template.submission.leaders(context, view.results(), view.leaders(), view.stored().listed())
      @if(view.moreLeaders())<p><a href="${path}/leaderboard">The whole leaderboard</a></p>@endif
    </section>
  </div>

  @if(context.is(Role.ADMIN))
    <section class="row" aria-label="Admin">
      @template.parts.button(context = context, action = "/admin/instances/" + stored.id() + "/listing", label = stored.listed() ? "Take out of the library" : "List in the library", name = "listed", value = String.valueOf(!stored.listed()))
      @template.parts.button(context = context, action = "/admin/instances/" + stored.id() + "/remove", label = "Remove this instance", style = "danger", confirm = "Remove this instance and all its submissions for good?")
    </section>
  @endif
  <script type="module" src="/static/js/play/zoom.js"></script>
`)
