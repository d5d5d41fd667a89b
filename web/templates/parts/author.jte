@param lagshop.site.submission.Author author
@if(author.isSolver() || author.hidden())${author.shownName()}@else<a href="/u/${author.accountId()}"><bdi>${author.name()}</bdi></a>@endif
