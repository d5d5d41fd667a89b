@param String chosen
<label>Encoding
  <select name="encoding">
    <option value="">automatic</option>
    @for(String name : lagshop.site.contest.roster.RosterUpload.ENCODINGS)<option selected="${name.equalsIgnoreCase(chosen)}">${name}</option>@endfor
  </select>
</label>
