@param lagshop.site.http.PageContext context
@param lagshop.site.campus.platform.Platform platform = null
!{boolean fresh = platform == null;}
@template.parts.csrf(context)
@template.campus.field(context, "name", "Name", fresh ? "" : platform.name(), "as teachers and students know it")
@template.campus.field(context, "issuer", "Issuer", fresh ? "" : platform.issuer(), "Moodle: Platform ID")
@template.campus.field(context, "clientId", "Client id", fresh ? "" : platform.clientId(), "Canvas: the developer key’s number")
@template.campus.field(context, "authorizationUrl", "Authorization URL", fresh ? "" : platform.authorizationUrl(), "Moodle: Authentication request URL")
@template.campus.field(context, "tokenUrl", "Access token URL", fresh ? "" : platform.tokenUrl())
@template.campus.field(context, "keysUrl", "Public keyset URL", fresh ? "" : platform.keysUrl())
@template.campus.field(context, "deployments", "Deployment ids", fresh ? "" : String.join(" ", platform.deployments()), "with spaces between them. With none, any is admitted: list yours if other campuses share the client id", false)
@template.campus.field(context, "audience", "Token audience", fresh ? "" : platform.audience(), "only if it is not the access token URL", false)
<label class="check">
  <input type="checkbox" name="trustsIdentifier" checked="${context.typed().containsKey("issuer") ? !context.typed("trustsIdentifier").isEmpty() : !fresh && platform.trustsIdentifier()}">
  <span>Trust its student numbers <span class="hint">A launch then takes over the roster’s account with that identifier. Only if nobody can change their own</span></span>
</label>
