@param lagshop.site.contest.Contest contest
@param lagshop.site.contest.Member member
<a class="button" href="${contest.path()}/roster/${member.accountId()}">Name, ids and account</a>
