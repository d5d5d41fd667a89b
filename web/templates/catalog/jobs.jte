@param lagshop.model.Instance instance
!{int shown = Math.min(instance.size(), 200);}
<details class="jobs" open>
  <summary>${shown == instance.size() ? "The jobs" : "The first " + shown + " jobs; the download has all"}</summary>
  @template.parts.table(label = "Jobs", content = @`
    <thead><tr><th>Job</th><th class="number">Machine 1</th><th class="number">Delay</th><th class="number">Machine 2</th></tr></thead>
    @for(int job = 0; job < shown; job++)
      <tr><td>${instance.jobName(job)}</td><td class="number">${instance.text(instance.p1(job))}</td><td class="number">${instance.text(instance.delay(job))}</td><td class="number">${instance.text(instance.p2(job))}</td></tr>
    @endfor
  `)
</details>
