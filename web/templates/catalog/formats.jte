<%-- The download links of an instance. --%>
@param String stem
<a href="${stem}.csv">Instance (CSV)</a>
<a href="${stem}.json">Instance (JSON)</a>
<a href="${stem}.xlsx">Instance (Excel)</a>
<a href="${stem}.txt">Instance (plain numbers)</a>
<a href="${stem}.dzn">Instance (MiniZinc)</a>
