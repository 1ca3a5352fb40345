package dev.storekey.application.app;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.token.CodeChallenge;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An app's request for consent, which has been found to be in order.
 *
 * @param name the app's
 * @param state the app's own, to be given back unchanged
 * @param scopes those that it asks for, and that its resource has
 */
public record AppRequest(
    ClientId client,
    String name,
    RedirectUri redirect,
    CodeChallenge challenge,
    @Nullable ResourceUri resource,
    Set<Scope> scopes,
    @Nullable String state) {
  /** How many lines its text has. */
  static final int LINES = 7;

  String text() {
    return String.join(
        "\n",
        client.value(),
        name,
        redirect.text(),
        challenge.value(),
        resource == null ? "" : resource.value(),
        String.join(" ", Scope.namesOf(scopes)),
        requireNonNullElse(state, ""));
  }

  static AppRequest in(List<String> lines) {
    return new AppRequest(
        new ClientId(lines.get(0)),
        lines.get(1),
        RedirectUri.parse(lines.get(2)),
        new CodeChallenge(lines.get(3)),
        lines.get(4).isEmpty() ? null : new ResourceUri(lines.get(4)),
        Scope.named(List.of(lines.get(5).split(" ", -1))),
        lines.get(6).isEmpty() ? null : lines.get(6));
  }
}
