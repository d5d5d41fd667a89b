<%-- Only those on the library's boards or in the hunt have a page that others can open. --%>
@import lagshop.site.submission.Author
@param Author author
@param boolean linked = true
@if(linked && author instanceof Author.Person person && !person.hidden())<a href="/u/${person.accountId()}"><bdi>${person.name()}</bdi></a>@else<bdi>${author.shownName()}</bdi>@endif
