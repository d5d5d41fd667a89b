@import lagshop.generate.Family
@param lagshop.site.http.PageContext context
@param lagshop.site.editor.GeneratorRoutes.View view
!{var recipe = view.recipe(); var typed = view.typed();}
@template.layout(context = context, title = "Generate an instance", content = @`
  <h1>Generate an instance</h1>
  <p class="lead">The same settings always give the same jobs. This page's address holds them. @template.parts.help("mathematics#generator-families", "The families")</p>
  <form class="panel generator" action="/generate" data-follow autocomplete="off">
    <div class="row fields">
      <label class="broad">Family
        <select name="family">
          @for(Family family : Family.values())
            <option value="${family.id()}" selected="${family.id().equals(typed.get("family"))}" class="${family.takesTimes() ? "takes-times" : null}">${family.title()}</option>
          @endfor
        </select>
      </label>
      <label>Jobs <input name="jobs" type="number" min="1" max="100000" value="${typed.get("jobs")}" required></label>
      <label>Seed <input name="seed" type="number" min="0" value="${typed.get("seed")}"></label>
      <label class="with-times">Time a <input name="a" type="number" min="0" max="1000" placeholder="default" value="${typed.get("a")}"></label>
      <label class="with-times">Time b <input name="b" type="number" min="0" max="1000" placeholder="default" value="${typed.get("b")}"></label>
      <label class="with-machines">Machines <input name="machines" type="number" min="2" max="100" placeholder="default" value="${typed.get("machines")}"></label>
      <button data-unscripted>Preview</button>
    </div>
  </form>
  <section class="panel" aria-label="Preview">
    @template.play.trouble()
    <div id="generated" data-swap>
      @if(recipe == null)
        <p class="empty">Correct the settings to see their instance.</p>
      @else
        <div class="heading">
          <div>
            <p class="sentence">${view.preview().summary()}</p>
            <p class="muted">${recipe.family().description()}@if(recipe.family().takesTimes()) Here a = ${recipe.a()} and b = ${recipe.b()}.@endif</p>
          </div>
          <form method="post" action="/instances/generate">
            @template.parts.csrf(context)
            @for(var field : typed.entrySet())<input type="hidden" name="${field.getKey()}" value="${field.getValue()}">@endfor
            <button class="primary">Save and open</button>
          </form>
        </div>
        $unsafe{view.preview().chart()}
      @endif
    </div>
  </section>
  <script type="module" src="/static/js/play/live.js"></script>
`)
