@import lagshop.site.contest.roster.Step
@param String label
@param java.util.List<Step> steps
@template.parts.table(label = label, content = @`
  @for(Step step : steps)
    <tr>
      @template.roster.person(step.listed().shownName(), step.ids())
      <td class="outcome">
        @if(step.action() == Step.Action.ADD)<div>New account</div>
        @elseif(step.action() == Step.Action.ENROL)<div>Keeps their account from <bdi>${step.known().listed().contestTitle()}</bdi></div>
        @elseif(step.action() == Step.Action.READMIT)<div>Was removed, and comes back with their work</div>
        @elseif(step.action() == Step.Action.UPDATE && !step.known().here().isListed())<div>Joined by code, and is known from <bdi>${step.known().listed().contestTitle()}</bdi></div>@endif
        @for(String change : step.changes())<div><bdi>${change}</bdi></div>@endfor
        @if(!step.listed().remark().isEmpty())<div class="infeasible">${step.listed().remark()}</div>@endif
        @if(step.namesake() != null)
          <label class="check"><input type="checkbox" name="same" value="${step.row()}" checked="${step.namesakeIsLikely()}">
            <span>Instead, this is the <bdi>${step.namesake().name()}</bdi> who is already here (${step.namesake().ids().first().isEmpty() ? "joined by code" : step.namesake().ids().first()})</span>
          </label>
        @endif
      </td>
    </tr>
  @endfor
`)
