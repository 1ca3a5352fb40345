package dev.storekey.testing.standin;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.testing.host.StubServer;
import java.text.ParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A stand-in for AWS Secrets Manager, with its documented rules for versions. */
public final class SecretsManagerStub implements AutoCloseable {
  public final StubServer server;

  /** For each secret, its versions by id, the current one last. */
  private final Map<String, LinkedHashMap<String, String>> secrets = new HashMap<>();

  public SecretsManagerStub() {
    this(new StubServer());
  }

  public SecretsManagerStub(StubServer server) {
    this.server = server;
    server.on("/", this::answer);
  }

  /** With no value, it is a secret as CloudFormation leaves it. */
  public synchronized void define(String name, String... values) {
    secrets.put(name, new LinkedHashMap<>());
    Stream.of(values).forEach(value -> secrets.get(name).put(UUID.randomUUID().toString(), value));
  }

  @Override
  public void close() {
    server.close();
  }

  private synchronized StubServer.Answer answer(StubServer.Request request) {
    Map<String, Object> json = parse(request.body());
    String name = (String) json.getOrDefault("SecretId", json.get("Name"));
    String action = request.headers().getFirst("X-Amz-Target").replace("secretsmanager.", "");
    if (action.equals("CreateSecret") && secrets.putIfAbsent(name, new LinkedHashMap<>()) != null) {
      return error("ResourceExistsException");
    }
    Map<String, String> versions = secrets.get(name);
    if (versions == null) {
      return error("ResourceNotFoundException");
    }
    if (action.equals("GetSecretValue")) {
      String current = versions.keySet().stream().reduce("", (older, newer) -> newer);
      String value = versions.get((String) json.getOrDefault("VersionId", current));
      return value == null
          ? error("ResourceNotFoundException")
          : new StubServer.Answer(200, JSONObjectUtils.toJSONString(Map.of("SecretString", value)));
    }
    String version = (String) json.get("ClientRequestToken");
    if (!version.matches("[a-zA-Z0-9-]{32,64}")) {
      return error("InvalidParameterException");
    }
    String value = (String) json.get("SecretString");
    return value.equals(versions.computeIfAbsent(version, any -> value))
        ? new StubServer.Answer(200, "{}")
        : error("ResourceExistsException");
  }

  private static StubServer.Answer error(String type) {
    return new StubServer.Answer(400, "{\"__type\":\"" + type + "\",\"message\":\"" + type + "\"}");
  }

  private static Map<String, Object> parse(String json) {
    try {
      return JSONObjectUtils.parse(json);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
  }
}
