@import lagshop.judge.Score
@param lagshop.site.http.PageContext context
@param lagshop.site.submission.SubmissionRoutes.View view
!{var verdict = view.shown().verdict(); var receipt = view.receipt(); var best = view.record().value();}
@template.layout(context = context, title = "Verdict on " + view.instance().title(), head = @`<meta name="robots" content="noindex">`, content = @`
  <p class="crumb"><a href="${view.instance().path()}">${view.instance().title()}</a></p>
  <div class="heading">
    <div>
      <h1 class="${verdict.feasible() ? "feasible" : "infeasible"}">${verdict.feasible() ? "Feasible" : "Not feasible"}</h1>
      <p class="muted">
        @if(receipt == null)
          Checked, and not stored.
        @else
          Stored for @template.parts.author(receipt.submission().author(), view.instance().listed() && verdict.feasible()) on @template.parts.time(receipt.submission().receivedAt())
          @if(receipt.holdsRecord())<span class="tag good">holds the record</span>@endif
          @if(receipt.submission().copied())<span class="tag warn">a copy of a record, so no rank</span>@endif
        @endif
        @template.parts.help("site#verdicts", "Reading a verdict")
      </p>
    </div>
    @if(verdict.feasible())
      <dl class="figures">
        <div><dt>Makespan</dt><dd>${verdict.makespan().toPlainString()}</dd></div>
        <div><dt>Best known</dt><dd>${best.toPlainString()}</dd></div>
        <div><dt>Score</dt><dd>${Score.of(best, verdict.makespan()).toPlainString()}</dd></div>
        @if(receipt != null && receipt.rank() != null)<div><dt>Rank</dt><dd>${receipt.rank()}</dd></div>@endif
      </dl>
    @endif
  </div>
  @template.submission.findings(view.shown())
  @if(receipt != null)
    !{var submission = receipt.submission();}
    <div class="row">
      <a class="button" href="${view.instance().path()}#leaders">See the leaderboard</a>
      @if(submission.author().is(java.util.Optional.ofNullable(context.user())))
        @template.parts.button(context = context, action = submission.path() + "/share", label = submission.shared() ? "Stop sharing" : "Share this schedule", name = "shared", value = String.valueOf(!submission.shared()))
      @endif
      @if(submission.shared() || receipt.holdsRecord())@template.parts.copy(context.baseUrl() + submission.path())@endif
      <a href="${submission.path()}/gantt.svg" download>Chart (SVG)</a>
      @if(verdict.feasible())
        <a href="${submission.path()}/schedule.csv">Schedule (CSV)</a>
        <a href="${view.instance().path()}/compare?show=${submission.id()}">Compare and zoom</a>
        @if(view.instance().jobCount() <= lagshop.site.play.Builder.MAX_JOBS)<a href="${view.instance().path()}/build?from=${submission.id()}">Improve it by hand</a>@endif
      @endif
    </div>
  @endif
  <div class="columns">
    @if(view.upload() != null && verdict.feasible())
      <section class="panel">
        <h2>Put it on the leaderboard</h2>
        <form method="post" action="${view.instance().path()}/submit" enctype="multipart/form-data">
          @template.parts.csrf(context)
          @template.parts.carry(view.upload(), view.options().chosen())
          @if(context.user() == null)
            @template.account.fields(context, false)
            <p class="row">
              @if(view.signUpOpen())<button class="primary" name="enter" value="sign-up">Create account and submit</button>@endif
              <button class="${view.signUpOpen() ? null : "primary"}" name="enter" value="sign-in">Sign in and submit</button>
            </p>
          @else
            <button class="primary">Submit this schedule</button>
          @endif
        </form>
      </section>
    @endif
    <section class="panel">
      <h2>${verdict.feasible() ? "Try another" : "Mend it and try again"}</h2>
      @template.submission.form(context, view.instance())
    </section>
  </div>
`)
