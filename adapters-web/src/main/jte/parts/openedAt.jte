@import dev.storekey.adapters.web.console.team.FormVersion
@param FormVersion opened
<input type="hidden" name="version" value="${opened.version()}">
<input type="hidden" name="was" value="${opened.summary()}">
