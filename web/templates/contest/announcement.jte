@param lagshop.site.http.PageContext context
@param lagshop.site.contest.Participant participant
@param lagshop.site.contest.announcement.Announcement announcement
<div class="message announcement">
  <div class="row">
    <strong>Announcement</strong> <span class="muted">@template.parts.time(announcement.postedAt())</span>
    @if(participant.teaches())
      @template.parts.button(context = context, action = participant.contest().path() + "/announcements/" + announcement.id() + "/remove", label = "Remove", style = "compact", confirm = "Remove this announcement?")
    @endif
  </div>
  <p dir="auto">${announcement.text()}</p>
</div>
