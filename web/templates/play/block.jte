@param lagshop.site.http.PageContext context
@param lagshop.site.play.BlockSteps view
@template.play.stepping(context = context, stored = view.stored, algorithm = lagshop.solve.Algorithm.BLOCK, content = @`
  <p class="lead">Block guesses a target for the makespan. It then either builds a schedule within 3/2 of that target, or proves that no schedule meets it.</p>
  <div class="steps">
    <section class="panel" id="targets">
      <h2>Try a target</h2>
      <form class="slider" action="${view.stored.path()}/steps" data-follow autocomplete="off">
        <input type="hidden" name="algorithm" value="block">
        <label for="target">Target</label>
        <input id="target" name="target" type="range" min="${view.least()}" max="${view.most()}" step="${view.instance.text(1)}" value="${view.target()}">
        <button data-unscripted>Show</button>
        @template.play.target(context, view)
      </form>
      @template.play.trouble()
    </section>
    <section class="panel">
      <h2>Narrow the targets down</h2>
      <p class="sentence">${view.bisecting()}</p>
      @template.parts.table(label = "The targets that were tried", content = @`
        <thead><tr><th class="number">Target</th><th class="number">3/2 of it</th><th class="number">Makespan</th><th>So</th></tr></thead>
        @for(var one : view.tries())
          !{String target = view.instance.text(one.target());}
          <tr>
            <td class="number"><a href="?algorithm=block&amp;target=${target}#targets">${target}</a></td>
            <td class="number">${view.halves(3, one.target())}</td>
            <td class="number">${view.instance.text(one.makespan())}</td>
            <td>${one.rulesOutTarget() ? "ruled out" : "within 3/2"}</td>
          </tr>
        @endfor
      `)
    </section>
    <section class="panel">
      <h2>Keep the best schedule</h2>
      $unsafe{view.finalChart()}
    </section>
  </div>
`)
