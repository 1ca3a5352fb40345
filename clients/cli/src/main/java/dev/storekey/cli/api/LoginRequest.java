package dev.storekey.cli.api;

import static java.util.stream.Collectors.joining;

import dev.storekey.cli.failure.Failure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a login asks for. If it lists no scopes or no shops, the server's defaults apply. */
public record LoginRequest(
    List<String> scopes, List<Shop> shops, Optional<String> account, String name) {
  public static final int MAX_NAME_LENGTH = 200;

  /** RFC 6749's scope-token, but without commas, which a user would mean as a separator. */
  private static final Pattern SCOPE = Pattern.compile("[\\p{Graph}&&[^\"\\\\,]]+");

  public LoginRequest {
    if (!scopes.stream().allMatch(SCOPE.asMatchPredicate())) {
      throw Failure.badUsage("--scope takes one scope, such as settings:read. Repeat it for more.");
    }
    if (account.filter(String::isBlank).isPresent()) {
      throw Failure.badUsage("--account is empty.");
    }
    if (name.isBlank() || name.length() > MAX_NAME_LENGTH) {
      throw Failure.badUsage("--name must be 1 to " + MAX_NAME_LENGTH + " characters.");
    }
  }

  /** The scopes and shops that were asked for by name, and that the grant lacks. */
  public List<String> withheldFrom(Grant grant) {
    return Stream.concat(
            scopes.stream().filter(scope -> !grant.scopes().contains(scope)),
            shops.stream().filter(shop -> !grant.reaches(shop)).map(Shop::domain))
        .distinct()
        .toList();
  }

  Form form() {
    Form form = new Form().with("name", name);
    if (!scopes.isEmpty()) {
      form.with("scope", scopes.stream().distinct().collect(joining(" ")));
    }
    shops.stream().distinct().forEach(shop -> form.with("shop", shop.domain()));
    account.ifPresent(id -> form.with("account_id", id.strip()));
    return form;
  }
}
