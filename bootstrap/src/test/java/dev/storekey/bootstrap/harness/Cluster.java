package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.TestPostgres;
import dev.storekey.testing.standin.SecretsManagerStub;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Two nodes in production mode, on one store and one secret. The second's link can be broken. */
public final class Cluster {
  public static final Map<String, String> AWS_IDENTITY =
      Map.of(
          "AWS_REGION",
          "eu-west-1",
          "AWS_ACCESS_KEY_ID",
          "dummy",
          "AWS_SECRET_ACCESS_KEY",
          "dummy");

  private static final Map<Backend, Cluster> RUNNING = new EnumMap<>(Backend.class);

  public enum Backend {
    DYNAMODB,
    POSTGRES
  }

  public final Node first;
  public final Node second;
  public final Cable cable;
  public final Receiver webhooks = new Receiver();
  public final MailServer mail = new MailServer();

  private final Backend backend;
  private final String name;

  private Cluster(Backend backend) {
    this.backend = backend;
    name = backend == Backend.POSTGRES ? TestPostgres.newDatabase() : Samples.unique("table-");
    int port = backend == Backend.POSTGRES ? TestPostgres.PORT : Dynalite.PORT;
    cable = new Cable(port);
    SecretsManagerStub secrets = new SecretsManagerStub();
    secrets.define("storekey/keys", KeyRing.generate().document().reveal());
    if (backend == Backend.DYNAMODB) {
      // Only `dev` makes a table. With a provider of our own it seeds nothing.
      Node.dev()
          .set(storeAt(port))
          .set("STOREKEY_OIDC_ISSUER", ISSUER.url())
          .set("STOREKEY_OIDC_CLIENT_ID", "x")
          .start()
          .close();
    }
    first = node(port, secrets);
    second = node(cable.port(), secrets);
    first.start();
    second.start();
  }

  /** The one cluster on this back end, which a class's tests share. */
  public static synchronized Cluster on(Backend backend) {
    return RUNNING.computeIfAbsent(backend, Cluster::new);
  }

  /** Call this after a class's tests, since idle nodes go on polling their store. */
  public static synchronized void stopAll() {
    for (Cluster cluster : RUNNING.values()) {
      cluster.first.close();
      cluster.second.close();
      cluster.cable.close();
      cluster.webhooks.close();
      cluster.mail.close();
    }
    RUNNING.clear();
  }

  public static Map<String, String> using(SecretsManagerStub secrets) {
    Map<String, String> settings = new HashMap<>(AWS_IDENTITY);
    settings.put("AWS_ENDPOINT_URL_SECRETS_MANAGER", secrets.server.url());
    return settings;
  }

  public Merchant merchant() {
    return new Merchant(first, ISSUER);
  }

  private Node node(int storePort, SecretsManagerStub secrets) {
    return Node.serving(ISSUER)
        .set(storeAt(storePort))
        .set(using(secrets))
        .set(webhooks.settings())
        .set(MailServer.settingsFor(mail.port))
        .set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "storekey/keys")
        .set("STOREKEY_APPS", "open")
        .set("STOREKEY_REFRESH_GRACE", "3s");
  }

  private Map<String, String> storeAt(int port) {
    return backend == Backend.POSTGRES
        ? Map.of(
            "STOREKEY_STORE", "postgres", "STOREKEY_DATABASE_URL", TestPostgres.url(port, name))
        : Map.of(
            "STOREKEY_STORE",
            "dynamodb",
            "STOREKEY_DYNAMODB_TABLE",
            name,
            "STOREKEY_DYNAMODB_ENDPOINT",
            "http://127.0.0.1:" + port);
  }
}
