@param lagshop.site.http.PageContext context
@param lagshop.site.contest.teaching.DashboardRoutes.View view
!{var contest = view.participant().contest(); String link = context.baseUrl() + "/join/" + contest.joinCode();}
@template.contest.layout(context = context, participant = view.participant(), tab = "Dashboard", content = @`
  @if(!view.lines().isEmpty())
    <dl class="figures">
      <div><dt>Students</dt><dd>${view.lines().size()}</dd></div>
      <div><dt>With work that counts</dt><dd>${view.count(line -> line.hasWork())}</dd></div>
      @if(contest.programs() == null)<div><dt>Only infeasible so far</dt><dd>${view.count(line -> line.activity().onlyInfeasible())}</dd></div>@endif
      <div><dt>Not signed in yet</dt><dd>${view.count(line -> line.invited())}</dd></div>
    </dl>
  @endif
  <div class="columns">
    <section class="panel">
      <h2>Invite by link or code</h2>
      @if(contest.settings().joinable())
        <p class="join-code" id="join-code">${contest.joinCode()}</p>
        <p class="row"><code>${link}</code> @template.parts.copy(link)</p>
      @else
        <p class="muted">Joining by code is switched off in the <a href="${contest.path()}/settings">settings</a>.</p>
      @endif
    </section>
    <section class="panel">
      <h2>Or import a roster</h2>
      <p class="muted">Each student gets an account and a one-time sign-in link, and their ids go into the grades.</p>
      <p><a class="button" href="${contest.path()}/roster">Open the roster</a></p>
    </section>
  </div>
  @if(!view.lines().isEmpty())
    <div class="columns">
      <section>
        <h2>Spread of totals</h2>
        !{long most = view.spread().stream().mapToLong(band -> band.students()).max().orElse(0);}
        @if(most == 0)
          <p class="empty">This fills in with the first feasible schedule.</p>
        @else
          <table class="spread">
            <caption class="unseen">Students by share of full marks</caption>
            @for(var band : view.spread())
              <tr>
                <th scope="row" class="number">${band.range()}</th>
                <td class="bar"><svg width="100%" height="14" aria-hidden="true"><rect width="${100 * band.students() / most}%" height="14"></rect></svg></td>
                <td class="number">${band.students()}</td>
              </tr>
            @endfor
          </table>
        @endif
      </section>
      @if(contest.programs() != null)
      <section>
        <h2>Programs</h2>
        <p><a href="${contest.path()}/programs">Read, download or re-run them</a>, or see <a href="${contest.path()}/programs/similar">which are nearly the same</a>.</p>
        @if(contest.programs().runsByProgram().values().stream().flatMap(runs -> runs.stream()).anyMatch(run -> run.faults() > 0 && !run.finished()))<p class="message warn">A runner is failing on some of them.</p>@endif
      </section>
      @else
      <section id="identical">
        <h2>Identical schedules</h2>
        <p class="muted">A hint, not a verdict: the same rule gives the same schedule, and small instances have few good ones.</p>
        @if(view.identical().isEmpty())<p class="empty">None so far.</p>@endif
        <ul>
          @for(var identical : view.identical())
            <li>
              <strong>${identical.exercise().label()}</strong>, makespan ${identical.submissions().get(0).value().toPlainString()}:
              @for(var copy : identical.submissions())<a class="listed" href="${copy.path()}"><bdi>${copy.author().isSolver() ? copy.author().title() : copy.author().name()}</bdi>${copy.voided() ? " (voided)" : ""}</a> @endfor
            </li>
          @endfor
        </ul>
      </section>
      @endif
    </div>
    <section id="students">
      <h2>Students</h2>
      @template.parts.table(label = "List of students", content = @`
        <thead><tr><th>Name</th><th>Identifier</th><th>Status</th>@if(contest.programs() == null)<th>Rules broken</th>@endif<th class="number">Total</th><th class="number">Percent</th><th>Extension</th></tr></thead>
        @for(var line : view.lines())
          !{var member = line.member(); var activity = line.activity();}
          <tr>
            <td><a href="${contest.path()}/members/${member.accountId()}"><bdi>${member.name()}</bdi></a></td>
            <td>${member.identifier()}</td>
            <td>
              @if(!line.programs().isEmpty())<a class="tag ${line.hasWork() ? "good" : "warn"}" href="${contest.path()}/programs?student=${member.accountId()}">${lagshop.model.internal.Counts.count(line.programs().size(), "program")}${line.hasWork() ? "" : ", no score"}</a>@if(activity.penalised()) <span class="tag warn">late</span>@endif
              @elseif(activity.solved() > 0)<span class="tag good">${activity.solved()} of ${contest.exercises().size()} handed in</span>@if(activity.penalised()) <span class="tag warn">late</span>@endif
              @elseif(activity.feasible() > 0)<span class="tag warn">only late work</span>
              @elseif(activity.voided() > 0)<span class="tag warn">only voided work</span>
              @elseif(activity.onlyInfeasible())<span class="tag bad">only infeasible</span>
              @else<span class="tag">${line.invited() ? "not signed in yet" : "nothing sent"}</span>@endif
            </td>
            @if(contest.programs() == null)<td>${activity.brokenRules()}</td>@endif
            <td class="number">${view.standings().shown(line.total())}</td>
            <td class="number">${contest.percent(line.total()).setScale(3).toPlainString()}%</td>
            <td>@if(member.extendedUntil() != null)@template.parts.time(member.extendedUntil())@endif</td>
          </tr>
        @endfor
      `)
    </section>
  @endif
`)
