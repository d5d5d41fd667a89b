@param lagshop.site.program.ProgramReceipt receipt
@if(!receipt.counts())<span class="tag ${receipt.late() ? "warn" : ""}">${receipt.late() ? "too late: practice" : "does not count"}</span>
@elseif(receipt.late())<span class="tag warn">late −${receipt.penalty().toPlainString()}</span>@endif
@if(receipt.inFinal())<span class="tag good">${receipt.program().chosen() ? "chosen" : "best"}: for the final run</span>@endif
