package dev.storekey.adapters.web.workspace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a Cognito trigger's event that Storekey reads. */
record TriggerEvent(JsonNode json) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static TriggerEvent parse(String body) {
    try {
      TriggerEvent event = new TriggerEvent(JSON.readTree(body));
      if (!event.source().matches("(PreSignUp|PostConfirmation)_\\w+")) {
        throw Refusal.invalid(
            "triggerSource", "must be that of a pre-sign-up or post-confirmation event");
      }
      return event;
    } catch (JsonProcessingException e) {
      throw Refusal.invalid("body", "is not valid JSON");
    }
  }

  String source() {
    return json.path("triggerSource").asText();
  }

  @Nullable Email email() {
    return Parse.orNull(json.at("/request/userAttributes/email").textValue(), Email::new);
  }

  Identity person() {
    boolean verified = json.at("/request/userAttributes/email_verified").asText().equals("true");
    return new Identity(
        new UserId(json.at("/request/userAttributes/sub").asText()), verified ? email() : null);
  }

  @Nullable String username() {
    return json.path("userName").textValue();
  }

  @Nullable Secret inviteCode() {
    return Stream.of(
            "/validationData/invite_code",
            "/clientMetadata/invite_code",
            "/userAttributes/custom:invite_code")
        .map(place -> json.at("/request" + place))
        .filter(JsonNode::isTextual)
        .map(code -> new Secret(code.asText().strip()))
        .findFirst()
        .orElse(null);
  }
}
