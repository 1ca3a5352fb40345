package dev.storekey.client;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Storekey's answer to a check. Go ahead only if it is {@link Allowed}. */
public sealed interface Decision {
  /**
   * The credential is valid, and has all that was needed.
   *
   * @param caller whose credential it is
   */
  record Allowed(Caller caller) implements Decision {}

  /** The request must not go ahead. Answer it with {@link #status()} and {@link #problem()}. */
  final class Refused implements Decision {
    private final JsonObject problem;
    private final int status;
    private final String code;
    private final String detail;
    private final @Nullable String field;
    private final String resourceChallenge;

    Refused(JsonObject problem) {
      this.problem = problem;
      this.status = (int) problem.number("status");
      this.code = problem.text("code");
      this.detail = problem.text("detail");
      this.field = problem.textOrNull("field");
      String metadata = problem.textOrNull("resource_metadata");
      this.resourceChallenge =
          metadata == null
              ? ""
              : ", resource_metadata=\"" + metadata + "\", scope=\"" + problem.text("scope") + "\"";
    }

    static Refused unauthorized(String code, String detail) {
      return new Refused(
          new JsonObject(
              Map.of("status", 401, "title", "Unauthorized", "code", code, "detail", detail)));
    }

    /**
     * The HTTP status. For a check it is 401 for a bad credential, 403 for one that is not enough,
     * and 400 for an unknown scope or a shop that is no domain.
     */
    public int status() {
      return status;
    }

    /**
     * The reason, for programs, such as {@code credential_revoked} or {@code insufficient_scope}.
     */
    public String code() {
      return code;
    }

    /** The reason, for people. */
    public String detail() {
      return detail;
    }

    /** For a 400, what is wrong: {@code scope}, {@code any_scope} or {@code shop}. */
    public Optional<String> field() {
      return Optional.ofNullable(field);
    }

    /** The whole refusal, as {@code application/problem+json}. */
    public String problem() {
      return problem.toJson();
    }

    /**
     * The {@code WWW-Authenticate} header that a 401 must have. At a resource a 403 has one too,
     * and both tell an MCP client where to get a token.
     */
    public Optional<String> challenge() {
      String error =
          switch (code) {
            case "insufficient_scope", "shop_not_in_grant" -> ", error=\"insufficient_scope\"";
            case "authentication_required" -> "";
            default -> status == 401 ? ", error=\"invalid_token\"" : "";
          };
      return status == 401 || (status == 403 && !resourceChallenge.isEmpty())
          ? Optional.of("Bearer realm=\"storekey\"" + error + resourceChallenge)
          : Optional.empty();
    }

    @Override
    public String toString() {
      return "Refused[" + status + " " + code + "]";
    }
  }
}
