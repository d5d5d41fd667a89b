@import lagshop.site.user.Role
@param lagshop.site.http.PageContext context
@param lagshop.site.admin.AdminRoutes.View view
@template.layout(context = context, title = "Admin", content = @`
  <div class="heading">
    <h1>Admin</h1>
    <div class="row">
      <span>Sign-up is ${view.signUpOpen() ? "open to anyone" : "closed"}.</span>
      @template.parts.button(context = context, action = "/admin/sign-up", label = view.signUpOpen() ? "Close sign-up" : "Open sign-up", name = "open", value = String.valueOf(!view.signUpOpen()))
      <a class="button" href="/admin/sign-on">Sign-on</a>
      <a class="button" href="/admin/lti">LMS</a>
      <a class="button" href="/admin/runners">Runners</a>
      <a class="button" href="/admin/backup">Download a backup</a>
      @template.parts.help("site#the-admin", "What an admin can do")
      @template.parts.help("operating#backups", "Backups")
    </div>
  </div>
  <section>
    <h2>Accounts</h2>
    <div class="columns">
      <form class="row fields" role="search">
        <label>Name contains <input name="q" value="${view.query()}"></label>
        <button>Find</button>
      </form>
      <form method="post" action="/admin/users" class="row fields">
        @template.parts.csrf(context)
        <label>New account <input name="name" required></label>
        <label>Role <select name="role">@template.admin.roles(Role.TEACHER)</select></label>
        <button>Invite</button>
      </form>
    </div>
    @template.parts.table(label = "Accounts", content = @`
      <thead><tr><th>Name</th><th>Role</th><th>Hidden from boards</th><th>Since</th><th><span class="unseen">Action</span></th></tr></thead>
      @for(var account : view.accounts())
        <tr>
          <td><input form="user-${account.id()}" name="name" value="${account.name()}" aria-label="Name of ${account.name()}" required></td>
          <td><select form="user-${account.id()}" name="role" aria-label="Role of ${account.name()}">@template.admin.roles(account.role())</select></td>
          <td><input form="user-${account.id()}" type="checkbox" name="hidden" checked="${account.hidden()}" aria-label="Hide ${account.name()}"></td>
          <td>@template.parts.time(account.createdAt(), "day")</td>
          <td><form id="user-${account.id()}" method="post" action="/admin/users/${account.id()}" class="inline">@template.parts.csrf(context)<button class="compact">Save</button></form></td>
        </tr>
      @endfor
    `)
  </section>
  <div class="columns">
    <section>
      <h2>Newest uploads</h2>
      <p class="muted">Open one to list it in the library or to remove it.</p>
      <ul>
        @for(var upload : view.uploads())
          <li><a href="${upload.path()}">${upload.title()}</a> <span class="muted">${lagshop.model.internal.Counts.count(upload.jobCount(), "job")}</span></li>
        @endfor
      </ul>
    </section>
    <section>
      <h2>Audit log</h2>
      @if(view.audit().rows().isEmpty())
        <p class="empty">Acts of admins and teachers will be listed here.</p>
      @else
        @template.parts.table(label = "Audit log entries", content = @`
          <thead><tr><th>When</th><th>Who</th><th>What</th></tr></thead>
          @for(var entry : view.audit().rows())
            <tr><td>@template.parts.time(entry.at())</td><td>${entry.actor()}</td><td class="wrap">${entry.description()}</td></tr>
          @endfor
        `)
        @template.parts.pager(view.audit())
      @endif
    </section>
  </div>
`)
