@import lagshop.model.internal.Counts
@param lagshop.site.http.PageContext context
@param lagshop.site.contest.roster.ImportRoutes.Preview view
!{var plan = view.plan(); var upload = view.upload(); String path = view.participant().contest().path() + "/roster";}
!{var added = plan.added(); var updated = plan.updated(); var unchanged = plan.unchanged();}
!{var doubts = new java.util.ArrayList<String>(upload == null ? java.util.List.of() : upload.notes());}
!{if (plan.steps().isEmpty()) doubts.add("No row gives a student. Check what each column is used for.");}
!{if (upload != null && !upload.layout().sure()) doubts.add("It is not clear which columns hold the names and the ids. Check the guess below.");}
!{if (upload != null && !upload.layout().hasIds()) doubts.add("No column is used as an identifier or e-mail, so these students will not be recognised in your next contest or in a gradebook.");}
!{if (view.lendable() > 0) doubts.add("Another teacher's roster, in a contest that you co-teach, has " + view.lendable() + " of these students. Keep their accounts only if you trust that teacher, who can reset them.");}
@template.contest.layout(context = context, participant = view.participant(), tab = "Roster", content = @`
  <h2>What this import will do</h2>
  <p class="muted">Nothing has changed yet. @template.parts.help("roster#who-is-who", "How students are recognised")</p>
  <dl class="figures">
    <div><dt>Add</dt><dd>${added.size()}</dd></div>
    <div><dt>Update</dt><dd>${updated.size()}</dd></div>
    <div><dt>Leave</dt><dd>${unchanged.size()}</dd></div>
    <div><dt>Skip</dt><dd>${plan.skipped().size()}</dd></div>
    <div><dt>Not listed</dt><dd>${plan.absent().size()}</dd></div>
  </dl>
  <form method="post" action="${upload == null ? view.participant().contest().path() + "/course/roster" : path}" class="import" enctype="${upload == null || upload.file().canBeCarried() ? null : "multipart/form-data"}">
    @template.parts.csrf(context)
    @if(upload != null)
      @template.parts.carry(upload.file(), upload.otherChoices())
      <details class="panel" open="${!doubts.isEmpty()}">
        <summary>Columns, encoding and accounts</summary>
        @for(String doubt : doubts)<p class="message warn">${doubt}</p>@endfor
        @template.roster.reading(upload)
      </details>
    @endif
    @if(!plan.skipped().isEmpty())
      <section id="skipped">
        <h3>Skip</h3>
        @template.parts.table(label = "Rows to skip", content = @`
          @for(var skipped : plan.skipped())<tr><td class="person"><bdi>${skipped.row()}</bdi></td><td class="outcome">${skipped.reason()}</td></tr>@endfor
        `)
      </section>
    @endif
    @if(!plan.absent().isEmpty())
      <section id="absent">
        <h3>Not on this list</h3>
        <p class="muted">They stay, unless you tick them. A removed student's work is kept.</p>
        @template.parts.table(label = "Students not on this list", content = @`
          @for(var person : plan.absent())
            !{var member = person.here().member();}
            <tr>
              @template.roster.person(member.name(), member.ids())
              <td class="outcome"><label class="check"><input type="checkbox" name="remove" value="${member.accountId()}"> <span>Remove<span class="unseen"> ${member.name()}</span> @template.roster.status(person.here())</span></label></td>
            </tr>
          @endfor
        `)
      </section>
    @endif
    @if(!updated.isEmpty())<section id="updated"><h3>Update</h3>@template.roster.steps("Students to update", updated)</section>@endif
    @if(!added.isEmpty())<section id="added"><h3>Add</h3>@template.roster.steps("Students to add", added)</section>@endif
    @if(!unchanged.isEmpty())
      <details><summary>Leave ${Counts.count(unchanged.size(), "student")} unchanged</summary>@template.roster.steps("Students to leave", unchanged)</details>
    @endif
    <div class="row confirm">
      @if(!plan.steps().isEmpty() || (upload == null && !plan.absent().isEmpty()))<button class="primary" name="confirm" value="${plan.fingerprint()}">Confirm the import</button>@endif
      <a href="${path}">Cancel</a>
    </div>
  </form>
`)
