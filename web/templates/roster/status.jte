@import lagshop.site.contest.Enrolment
@param Enrolment row
@if(row.removed())<span class="tag bad">removed</span>
@elseif(row.account() == Enrolment.AccountState.DELETED)<span class="tag">account deleted</span>
@elseif(row.awaitsLink())<span class="tag">not signed in yet</span>
@elseif(!row.isListed())<span class="tag warn">joined by code</span>
@else<span class="tag good">${row.member().fromRoster() ? "signed in" : "own account"}</span>@endif
