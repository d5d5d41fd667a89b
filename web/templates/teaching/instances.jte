@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.teaching.ExerciseRoutes.View view
!{var contest = view.participant().contest();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Instances", content = @`
  @if(contest.exercises().isEmpty())
    <p class="empty">No instance yet. Generate one below: a small one to try by hand, then larger ones for a program.</p>
  @else
    @template.parts.table(label = "The contest's instances", content = @`
      <thead><tr><th class="wide">Instance</th><th class="number">Jobs</th><th>Source</th><th>Weight</th><th><span class="unseen">Action</span></th></tr></thead>
      @for(var exercise : contest.exercises())
        !{String path = contest.path() + "/i/" + exercise.label();}
        <tr>
          <td><a href="${path}"><strong>${exercise.label()}</strong> ${exercise.title()}</a></td>
          <td class="number">${Counts.grouped(exercise.shared().jobCount())}</td>
          <td>
            @if(exercise.personal())a draw for each student@elseif(exercise.recipe() != null)seed ${exercise.recipe().seed()}@else${exercise.shared().isPublic() ? "linked" : "uploaded"}@endif
            @if(view.exposed().contains(exercise.label()))<span class="tag warn">has a public link</span>@endif
          </td>
          <td>
            <form method="post" action="${path}/weight" class="inline">
              @template.parts.csrf(context)
              <input name="weight" value="${exercise.weight().toPlainString()}" size="4" inputmode="decimal" aria-label="Weight of ${exercise.label()}" required>
              <button class="compact">Set</button>
            </form>
          </td>
          <td>@template.parts.button(context = context, action = path + "/remove", label = "Remove", style = "compact", confirm = "Remove instance " + exercise.label() + "?")</td>
        </tr>
      @endfor
    `)
    @template.teaching.giveaway(context, contest, view.noWork())
    <p>Next: <a href="${contest.path()}/dashboard">invite your students</a>.</p>
  @endif
  <p class="row">@template.parts.help("teachers#instances", "Choosing a source") @template.parts.help("teachers#what-stays-secret-and-what-cannot", "What stays secret")</p>
  <div class="columns three">
    <section class="panel">
      <h2>Generate</h2>
      <form method="post" action="${contest.path()}/instances/generate">
        @template.parts.csrf(context)
        @template.catalog.generator(context = context, anySeed = "secret")
        <label class="check"><input type="checkbox" name="personal" checked="${context.typed().containsKey("personal")}"> Personal: each student gets their own draw</label>
        <button class="primary">Add generated</button>
      </form>
    </section>
    <section class="panel">
      <h2>Upload or paste</h2>
      <form method="post" action="${contest.path()}/instances/upload" enctype="multipart/form-data">
        @template.parts.csrf(context)
        @template.catalog.fields(context = context)
        <button>Add uploaded</button>
      </form>
    </section>
    <section class="panel">
      <h2>From the library</h2>
      <form method="post" action="${contest.path()}/instances/public">
        @template.parts.csrf(context)
        <label>Instance
          <select name="instance">@for(var listed : view.library())<option value="${listed.id()}">${listed.title()}</option>@endfor</select>
        </label>
        <p class="message warn">Its best-known schedule stays public, so this suits practice rather than grades.</p>
        <button>Add from the library</button>
      </form>
    </section>
  </div>
`)
