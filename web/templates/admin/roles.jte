@import lagshop.site.user.Role
@param Role chosen
@for(Role role : Role.values())<option value="${role.id()}" selected="${role == chosen}">${role.id()}</option>@endfor
