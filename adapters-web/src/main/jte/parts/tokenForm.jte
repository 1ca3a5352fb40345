@import dev.storekey.adapters.web.console.Draft
@import dev.storekey.adapters.web.console.Offer
@param Offer offer
@param Draft draft
<label>Name <input name="name" value="${draft.name()}" maxlength="200" placeholder="Nightly backup" required></label>
@template.parts.rights(offer = offer, draft = draft)
<label>Expires after, in days <input type="number" name="expires_in_days" value="${draft.days()}" min="1" max="365" required></label>
