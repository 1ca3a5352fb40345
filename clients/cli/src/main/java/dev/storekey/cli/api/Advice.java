package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the server's problem document into an explanation and a next step. The next step depends on
 * whether the credential was given directly, saved by a login, or issued to a CI job.
 *
 * @param renewing how to replace a credential that has expired or been revoked
 * @param widening how to get a credential with more scopes
 */
public record Advice(String renewing, String widening) {
  private static final String MINTING =
      "Mint a token on the console's /tokens page, or with POST /api/v1/storefront/auth/tokens.";

  public static Advice forGivenCredential() {
    return new Advice(MINTING, MINTING);
  }

  public static Advice forLogin(ServerUrl server) {
    String login = "Run 'storekey login --url " + server.value() + "'";
    return new Advice(login + ".", login + " with a --scope for each scope that you need.");
  }

  static Advice forServiceKey() {
    return new Advice(
        "STOREKEY_SERVICE_KEY must be one of the server's STOREKEY_SERVICE_KEYS, or of its policy's service_keys.",
        "'storekey keys service' makes a key with the rights that you name.");
  }

  public static Advice forCiJob() {
    return new Advice(
        "A job's token ends after 15 minutes, or with its trust. Check the trust, and run the job again.",
        "A job gets the scopes of its trust, which an owner sets in the console.");
  }

  List<String> on(String code, JsonObject problem) {
    String detail = problem.text("detail").or(() -> problem.text("title")).orElse("Refused.");
    String headline = detail + " (" + code + ")";
    return switch (code) {
      case "insufficient_scope" ->
          equals(forServiceKey())
              ? List.of(headline, widening)
              : List.of(headline, missingScopes(problem), widening);
      case "version_conflict" ->
          List.of(
              headline,
              conflictingSave(problem),
              "Nothing was changed. Look at what is there now, then try again.");
      case "live_changed" ->
          withPaths(
              headline,
              problem,
              "To undo those changes, add --replace. A deploy keeps them with --merge.");
      case "merge_conflict" ->
          withPaths(headline, problem, "To deploy the theme as it is, add --replace.");
      case "invalid_credential", "credential_expired", "credential_revoked", "legacy_keys_denied" ->
          List.of(headline, renewing);
      case "approval_required" ->
          List.of(
              headline,
              "Stage it with 'storekey settings push SHOP FILE --theme ID', and then run 'storekey settings deploy SHOP --theme ID --request'.");
      case "shop_not_owned", "shop_not_in_grant" ->
          List.of(headline, "'storekey shops' lists the shops that this credential reaches.");
      default -> List.of(headline);
    };
  }

  private static List<String> withPaths(String headline, JsonObject problem, String next) {
    List<String> lines = new ArrayList<>(List.of(headline));
    problem
        .texts("paths")
        .forEach(path -> lines.add("  " + (path.isEmpty() ? "(the whole object)" : path)));
    lines.add("Nothing was changed. " + next);
    return lines;
  }

  private static String missingScopes(JsonObject problem) {
    return "You need a token whose scopes include "
        + String.join(" and ", problem.texts("missing_scopes"))
        + ".";
  }

  private static String conflictingSave(JsonObject problem) {
    return problem
            .wholeNumber("currentVersion")
            .map(version -> "Version " + version)
            .orElse("Another version")
        + " was saved"
        + problem
            .text("updatedByDisplay")
            .or(() -> problem.text("updatedBy"))
            .map(who -> " by " + who)
            .orElse("")
        + problem.text("lastUpdated").map(when -> " at " + when).orElse("")
        + problem.text("changeSource").map(source -> ", from " + source).orElse("")
        + ".";
  }
}
