package dev.storekey.bootstrap.harness;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The npm package {@code cognito-local}, with one pool and one client. */
public final class CognitoLocal implements AutoCloseable {
  public static final String PASSWORD = "Correct-horse-1";

  public final String poolId;
  public final String clientId;

  private final int port = Child.freePort();
  private final Child process;

  public CognitoLocal() {
    this(Map.of());
  }

  /** Its confirmation code is always 123456. */
  public CognitoLocal(Map<String, Object> config) {
    Path folder = Child.newFolder();
    try {
      Files.writeString(
          Files.createDirectory(folder.resolve(".cognito")).resolve("config.json"),
          Json.write(config));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> command =
        List.of(
            "node",
            Child.ROOT
                .resolve("testing/services/node_modules/cognito-local/lib/bin/start.js")
                .toString());
    process =
        new Child(
                folder,
                Map.of("HOST", "127.0.0.1", "PORT", String.valueOf(port), "CODE", "123456"),
                command)
            .awaitOutput("Cognito Local running");
    poolId = call("CreateUserPool", "PoolName", "test").at("/UserPool/Id").asText();
    clientId =
        call("CreateUserPoolClient", "UserPoolId", poolId, "ClientName", "console")
            .at("/UserPoolClient/ClientId")
            .asText();
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  /** Its discovery document is wrong on any port but 9229, so the keys' address is given. */
  public Node node() {
    String issuer = url() + "/" + poolId;
    return Node.serving(issuer, clientId)
        .set("STOREKEY_OIDC_JWKS_URL", issuer + "/.well-known/jwks.json");
  }

  public void addUser(String email) {
    List<Object> attributes =
        List.of(
            Json.of("Name", "email", "Value", email),
            Json.of("Name", "email_verified", "Value", "true"));
    call(
        "AdminCreateUser",
        "UserPoolId",
        poolId,
        "Username",
        email,
        "UserAttributes",
        attributes,
        "MessageAction",
        "SUPPRESS");
    call(
        "AdminSetUserPassword",
        "UserPoolId",
        poolId,
        "Username",
        email,
        "Password",
        PASSWORD,
        "Permanent",
        true);
  }

  /** Has {@code AccessToken} and {@code IdToken}. */
  public JsonNode signIn(String email) {
    return call(
            "InitiateAuth",
            "ClientId",
            clientId,
            "AuthFlow",
            "USER_PASSWORD_AUTH",
            "AuthParameters",
            Json.of("USERNAME", email, "PASSWORD", PASSWORD))
        .required("AuthenticationResult");
  }

  public JsonNode call(String action, Object... namesAndValues) {
    return attempt(action, namesAndValues).is(200).json();
  }

  public Reply attempt(String action, Object... namesAndValues) {
    return new Client(url())
        .with("Content-Type", "application/x-amz-json-1.1")
        .with("X-Amz-Target", "AWSCognitoIdentityProviderService." + action)
        .post("/", Json.of(namesAndValues));
  }

  @Override
  public void close() {
    process.close();
  }
}
