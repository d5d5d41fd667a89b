@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.program.TestRoutes.View view
!{var contest = view.participant().contest(); var rules = contest.requirePrograms().rules(); String path = contest.path() + "/tests";}
@template.contest.layout(context = context, participant = view.participant(), tab = "Tests", content = @`
  @template.program.offline(view.runners(), true)
  @if(view.lines().isEmpty())
    <p class="empty">No test yet. Generate a group below: students get a sample of it, and never see the tests.</p>
  @else
    @template.parts.table(label = "The groups of hidden tests", content = @`
      <thead><tr><th>Group</th><th class="number">Tests</th><th>Final run on</th><th>References</th><th class="number">The starter earns</th><th class="number">Re-sorting earns</th><th>Weight of each</th><th><span class="unseen">Action</span></th></tr></thead>
      @for(var line : view.lines())
        !{var group = line.group();}
        <tr>
          <td><strong>${group.label()}</strong> ${group.title()}</td>
          <td class="number">${group.provisional().size()}</td>
          <td>@if(group.finals().equals(group.provisional()))<span class="tag warn">the same tests</span>@else${group.recipe() == null ? Counts.count(group.finals().size(), "other test") : "fresh seeds"}@endif</td>
          <td>
            @if(line.searching() > 0)<span class="tag">${line.searching()} still searching</span>@else<span class="tag good">ready</span>@endif
            @if(line.withoutRoom() > 0)<span class="tag warn">${line.withoutRoom()} no better than re-sorting</span>@endif
          </td>
          <td class="number">${line.starter().setScale(3).toPlainString()}</td>
          <td class="number">${line.resorted().setScale(3).toPlainString()}</td>
          <td>
            <form method="post" action="${path}/${group.label()}/weight" class="inline">
              @template.parts.csrf(context)
              <input name="weight" value="${group.testWeight().toPlainString()}" size="4" inputmode="decimal" aria-label="Weight of ${group.label()}" required>
              <button class="compact">Set</button>
            </form>
          </td>
          <td>@template.parts.button(context = context, action = path + "/" + group.label() + "/remove", label = "Remove", style = "compact", confirm = "Remove group " + group.label() + "?")</td>
        </tr>
      @endfor
    `)
    <p>Next: <a href="${contest.path()}/editor">hand in a program of your own</a>, which does not count, and <a href="${contest.path()}/dashboard">invite your students</a>. You can <a href="${path}.zip">download the tests</a>.</p>
  @endif
  <p>@template.parts.help("programs#for-teachers", "Choosing tests and limits")</p>
  <div class="columns three">
    <section class="panel">
      <h2>Generate</h2>
      <form method="post" action="${path}/generate">
        @template.parts.csrf(context)
        <label>Family
          <select name="family">@for(var family : lagshop.generate.Family.values())<option value="${family.id()}" selected="${family.id().equals(context.typed("family", "general-long"))}">${family.title()}</option>@endfor</select>
        </label>
        <label>Jobs in each test <input type="number" name="jobs" value="${context.typed("jobs", "50")}" min="1" required></label>
        <label>Number of tests <input type="number" name="count" value="${context.typed("count", "5")}" min="1" max="${lagshop.site.contest.HiddenTests.MAX_TESTS}" required></label>
        <button class="primary">Add generated</button>
      </form>
    </section>
    <section class="panel">
      <h2>Upload</h2>
      <form method="post" action="${path}/upload" enctype="multipart/form-data">
        @template.parts.csrf(context)
        <label>Tests <span class="hint">a file or a ZIP of instances</span> <input type="file" name="file" required></label>
        <label>Others for the final run <span class="hint">without them, it uses the same</span> <input type="file" name="finals"></label>
        <p>@template.parts.help("formats#instances", "Ways to write an instance")</p>
        <button>Add uploaded</button>
      </form>
    </section>
    <section class="panel">
      <h2>Limits</h2>
      <form method="post" action="${path}/limits">
        @template.parts.csrf(context)
        <label>Seconds of CPU time for each test <input name="seconds" value="${context.typed("seconds", rules.limits().seconds())}" inputmode="decimal" required></label>
        <label>Hand-ins per student and day <input type="number" name="perDay" value="${context.typed("perDay", String.valueOf(rules.perDay()))}" min="1" required></label>
        <button>Save the limits</button>
      </form>
    </section>
  </div>
`)
