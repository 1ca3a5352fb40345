package dev.storekey.cli.command;

import dev.storekey.cli.api.Advice;
import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.OAuthApi;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.api.ServiceApi;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.ci.Job;
import dev.storekey.cli.ci.JobTokenExchange;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.FileNames;
import dev.storekey.cli.file.PrivateFolder;
import dev.storekey.cli.file.TextFile;
import dev.storekey.cli.login.SavedLogins;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which server a command talks to, and with which credential. */
final class Access {
  private static final List<String> VARIABLES = List.of("MARQO_STOREFRONT_TOKEN", "STOREKEY_TOKEN");

  private static final String FILE_VARIABLE = "STOREKEY_TOKEN_FILE";
  private static final String SERVICE_KEY = "STOREKEY_SERVICE_KEY";

  private final RootCommand options;
  private final Map<String, String> environment;
  private final Time time;
  private final Redaction redaction;
  private final JobTokenExchange exchange;

  Access(RootCommand options, Map<String, String> environment, Time time, Redaction redaction) {
    this.options = options;
    this.environment = environment;
    this.time = time;
    this.redaction = redaction;
    this.exchange = new JobTokenExchange(environment, time, redaction);
    // Redact every credential that was supplied, including those that will not be used.
    Stream.concat(
            options.apiKey().stream(),
            Stream.concat(VARIABLES.stream(), Stream.of(SERVICE_KEY)).map(this::variable))
        .map(Credential::unwrap)
        .forEach(redaction::hide);
  }

  /**
   * Picks the credential and the server. Only a saved login defaults to the server of the last
   * login, since any other credential may belong to a different server.
   */
  StorekeyApi connect() {
    Optional<ServerUrl> named = ServerUrl.named(options.url(), environment);
    Optional<Credential> given = givenCredential();
    if (given.isPresent()) {
      return new StorekeyApi(
          named.orElseGet(ServerUrl::local), given.get(), Advice.forGivenCredential());
    }
    if (exchange.isConfigured()) {
      ServerUrl server =
          named.orElseThrow(
              () ->
                  Failure.badUsage(
                      "Set STOREKEY_URL to the server's public URL, which the job's token is made out to."));
      return new StorekeyApi(server, exchange.credentialFor(server), Advice.forCiJob());
    }
    return withSavedLogin(loginServer());
  }

  /** Never the server of the last login, which the key may not belong to. */
  ServiceApi connectAsService() {
    if (variable(SERVICE_KEY).isBlank() || options.apiKey().isPresent()) {
      throw Failure.badUsage(
          "The admin commands take their key from "
              + SERVICE_KEY
              + " alone. Set it to one of the server's STOREKEY_SERVICE_KEYS.");
    }
    return new ServiceApi(
        ServerUrl.named(options.url(), environment).orElseGet(ServerUrl::local),
        Credential.given(SERVICE_KEY, variable(SERVICE_KEY), redaction));
  }

  /** The server that was named, else that of the last login, else the local one. */
  ServerUrl loginServer() {
    return ServerUrl.named(options.url(), environment)
        .or(() -> logins().lastServer())
        .orElseGet(ServerUrl::local);
  }

  SavedLogins logins() {
    return new SavedLogins(PrivateFolder.config(environment), redaction);
  }

  OAuthApi oauth(ServerUrl server) {
    return new OAuthApi(server, time, redaction);
  }

  /** The environment variable that takes precedence over a saved login, if one is set. */
  Optional<String> shadowingVariable() {
    return tokenVariable()
        .or(() -> exchange.isConfigured() ? Optional.of("STOREKEY_ACCOUNT") : Optional.empty());
  }

  void refuseApiKey(String command) {
    if (options.apiKey().isPresent()) {
      throw Failure.badUsage(
          "'storekey " + command + "' works on the saved login, and takes no --api-key.");
    }
  }

  /**
   * The credential from --api-key or the environment. An empty --api-key is an error, so that an
   * unset variable in a script does not silently switch to another credential.
   */
  private Optional<Credential> givenCredential() {
    return options
        .apiKey()
        .map(key -> Credential.given("--api-key", key, redaction))
        .or(() -> tokenVariable().map(name -> Credential.given(name, tokenIn(name), redaction)));
  }

  private StorekeyApi withSavedLogin(ServerUrl server) {
    Advice advice = Advice.forLogin(server);
    IssuedToken token = logins().find(server).orElseThrow(() -> noCredential(server, advice));
    if (token.grant().isExpiredAt(time.now())) {
      throw Failure.refused(
          "Your login expired at " + token.grant().expiry() + ".", advice.renewing());
    }
    return new StorekeyApi(server, token.credential(), advice);
  }

  private Failure noCredential(ServerUrl server, Advice advice) {
    return Failure.refused(
        "There is no credential for " + server.value() + ".",
        Job.isDetectedIn(environment)
            ? "Set STOREKEY_ACCOUNT to the id of the workspace that trusts this job, or STOREKEY_TOKEN to a token."
            : advice.renewing() + " Or set STOREKEY_TOKEN to a token.");
  }

  private Optional<String> tokenVariable() {
    return Stream.concat(VARIABLES.stream(), Stream.of(FILE_VARIABLE))
        .filter(name -> !variable(name).isBlank())
        .findFirst();
  }

  private String tokenIn(String name) {
    if (name.equals(FILE_VARIABLE)) {
      // The path is not repeated, since it may be the credential itself, put here by mistake.
      return TextFile.read(
          FileNames.parse(FILE_VARIABLE, variable(name).strip()),
          "the file in " + FILE_VARIABLE,
          /* maxMebibytes= */ 1);
    }
    if (name.equals("STOREKEY_TOKEN") && !variable(FILE_VARIABLE).isBlank()) {
      throw Failure.badUsage("STOREKEY_TOKEN and " + FILE_VARIABLE + " are both set. Set one.");
    }
    return variable(name);
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
