@param java.util.List<lagshop.site.contest.student.ContestReceipt> receipts
@template.parts.table(label = "List of submissions", content = @`
  <thead><tr><th>Received</th><th>Instance</th><th class="number">Makespan</th><th class="number">Score</th><th>Status</th></tr></thead>
  @for(var receipt : receipts)
    <tr>
      <td><a href="${receipt.submission().path()}">@template.parts.time(receipt.submission().receivedAt(), "second")</a></td>
      <td>${receipt.label()}</td>
      <td class="number">@template.submission.outcome(receipt.submission())</td>
      <td class="number">${receipt.score() == null ? "" : receipt.score().setScale(3).toPlainString()}</td>
      <td>${receipt.status()}</td>
    </tr>
  @endfor
`)
