package dev.storekey.adapters.web.http.problem;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.MediaType;

/**
 * A refusal in the shape of RFC 7644, section 3.12, which SCIM clients expect under {@code /scim}.
 */
public final class ScimError {
  public static final String MEDIA_TYPE = "application/scim+json";

  private ScimError() {}

  static Reply.Body of(Refusal refusal) {
    ObjectNode error = JsonNodeFactory.instance.objectNode();
    error.putArray("schemas").add("urn:ietf:params:scim:api:messages:2.0:Error");
    error
        .put("status", String.valueOf(Statuses.of(refusal.reason()).getCode()))
        .put("detail", refusal.detail());
    if (refusal.reason() == Reason.NAME_TAKEN) {
      error.put("scimType", "uniqueness");
    } else if (refusal.reason() == Reason.INVALID_REQUEST) {
      String usual = refusal.extensions().containsKey("field") ? "invalidValue" : "invalidSyntax";
      error.put(
          "scimType",
          String.valueOf(refusal.extensions().getOrDefault(ProvisionUsers.ERROR_TYPE, usual)));
    }
    return new Reply.Body(new MediaType(MEDIA_TYPE), error.toString());
  }
}
