<%-- A submission's makespan, or what kept it from counting. --%>
@param lagshop.site.submission.Submission submission
@if(submission.feasible())${submission.value().toPlainString()}@else<span class="tag bad">${submission.brokenRule()}</span>@endif
@if(submission.copied())<span class="tag warn">copy</span>@endif
@if(submission.voided())<span class="tag bad">voided</span>@endif
