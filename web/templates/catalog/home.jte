@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.catalog.HomeRoutes.View view
@template.layout(context = context, title = "Scheduling with delays", head = @`
  <meta name="description" content="A playground and online judge for two-machine flow shop scheduling with minimum delays.">
`, content = @`
  @if(context.error().isEmpty())
    <div class="hero">
      <div>
        <h1>Two machines, and a wait in between</h1>
        <p class="lead">Each job runs on machine 1, waits at least its own delay, then runs on machine 2.
          Choose the order on each machine so that the last job finishes as early as possible.
          Lagshop draws a schedule, proves how close to the best it is, and judges yours.</p>
        <p class="row"><a class="button primary" href="/learn">Learn it in five minutes</a> <a class="button" href="/library">Take on a record</a></p>
      </div>
      <figure class="panel">
        $unsafe{view.chart()}
        <figcaption>SPECIAL finishes these ${view.sample().instance().size()} jobs at ${view.sample().makespan()}, ${view.sample().quality()}.</figcaption>
      </figure>
    </div>
  @else
    <h1>Choose an instance</h1>
  @endif
  <div class="columns three">
    <section class="panel">
      <h2>Upload or paste</h2>
      <form method="post" action="/instances" enctype="multipart/form-data">
        @template.parts.csrf(context)
        @template.catalog.fields(context, "instance")
        <p class="row"><button class="primary">Show the schedule</button> <a href="/new">Type into a grid</a></p>
      </form>
    </section>
    <section class="panel">
      <h2>Generate</h2>
      <form method="post" action="/instances/generate">
        @template.parts.csrf(context)
        @template.catalog.generator(context)
        <p class="muted">The same family, size and seed always give the same instance. @template.parts.help("mathematics#generator-families", "The families")</p>
        <p class="row"><button class="primary">Generate</button> <a href="/generate">More settings</a></p>
      </form>
    </section>
    <section class="panel">
      <h2>Open an example</h2>
      <ul class="links">
        @for(var example : view.examples())
          <li><a href="${example.path()}">${example.title()}</a> <span class="muted">${Counts.count(example.jobCount(), "job")}</span></li>
        @endfor
      </ul>
      <a href="/library">The whole library</a>
    </section>
  </div>
`)
