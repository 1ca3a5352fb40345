package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.testing.host.StubServer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Base64;
import java.util.List;

/** A stand-in for GitHub's secret scanning, in the formats of its documentation for partners. */
public final class GitHubScanner {
  public static final String PATH = "/api/v1/secret-scanning/github";
  public static final String KEY_ID = "key-1";

  private static final KeyPair KEY = newKey();

  private GitHubScanner() {}

  /** Lists the key on the server, and returns the list's address. */
  public static String publishKeyOn(StubServer server) {
    String pem =
        "-----BEGIN PUBLIC KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(KEY.getPublic().getEncoded())
            + "\n-----END PUBLIC KEY-----\n";
    server.on(
        "/scanning-keys",
        200,
        Json.write(
            Json.of(
                "public_keys",
                List.of(Json.of("key_identifier", KEY_ID, "key", pem, "is_current", true)))));
    return server.url() + "/scanning-keys";
  }

  /** A caller with the headers that vouch for this body. */
  public static Client signing(Node node, String body) {
    return node.anyone()
        .with("Github-Public-Key-Identifier", KEY_ID)
        .with("Github-Public-Key-Signature", signatureOf(body));
  }

  public static String signatureOf(String body) {
    try {
      Signature ecdsa = Signature.getInstance("SHA256withECDSA");
      ecdsa.initSign(KEY.getPrivate());
      ecdsa.update(body.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(ecdsa.sign());
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private static KeyPair newKey() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(256);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }
}
