@import lagshop.site.submission.Author
@param Author author
@if(author instanceof Author.Person person && !person.hidden())<a href="/u/${person.accountId()}"><bdi>${person.name()}</bdi></a>@else${author.shownName()}@endif
