package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoders;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.OAuth2IntrospectionException;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.security.oauth2.server.resource.introspection.SpringOpaqueTokenIntrospector;

/** Spring Security and {@code openid-client}, with no more settings than their manuals ask for. */
class OAuthLibrariesIT {
  private static final String KEY = "a+key/that=is%20not:url-safe-0123456789";

  @AutoClose
  private static final Node SERVER =
      Node.serving(Nodes.ISSUER)
          .set("STOREKEY_SERVICE_KEYS", Node.SERVICE_KEY + "," + KEY)
          .set("STOREKEY_APPS", "open")
          .set(
              "STOREKEY_POLICY_FILE", Child.ROOT.resolve("examples/gateway/policy.yaml").toString())
          .start();

  private final Merchant acme = new Merchant(SERVER, Nodes.ISSUER);
  private final Client session = acme.session("OWNER");

  @Test
  void springIntrospectsEachKindOfCredentialAndSeesARevocation() {
    Client token = Merchant.mint(session);
    OpaqueTokenIntrospector spring = introspector(KEY);

    OAuth2AuthenticatedPrincipal principal = spring.introspect(token.credential());

    assertThat(principal.getName()).isEqualTo("token:" + Merchant.idOf(token));
    assertThat(principal.getAuthorities())
        .extracting(GrantedAuthority::getAuthority)
        .containsExactly("SCOPE_settings:read", "SCOPE_settings:write");
    assertThat(
            Stream.of(session, acme.legacyKey("read"))
                .map(
                    caller ->
                        spring.introspect(caller.credential()).<String>getAttribute("account_id")))
        .containsOnly(acme.id);
    assertThatThrownBy(() -> introspector("wrong").introspect(token.credential()))
        .isExactlyInstanceOf(OAuth2IntrospectionException.class);
    session.delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
    assertThatThrownBy(() -> spring.introspect(token.credential()))
        .isInstanceOf(BadOpaqueTokenException.class);
  }

  @Test
  void springDecodesASessionJwtThroughAKeyRotation() {
    JwtDecoder spring =
        NimbusJwtDecoder.withJwkSetUri(SERVER.url() + "/.well-known/jwks.json")
            .jwsAlgorithm(SignatureAlgorithm.ES256)
            .build();
    assertThat(spring.decode(session.credential()).getClaimAsStringList("scopes"))
        .contains("settings:deploy_live");

    SERVER.service().post(ROTATE, null).is(200);

    assertThat(spring.decode(acme.session("MERCH").credential()).getClaimAsString("account_id"))
        .isEqualTo(acme.id);
    assertThatThrownBy(() -> spring.decode(Nodes.ISSUER.accessToken("ada")))
        .isInstanceOf(JwtException.class);
  }

  @Test
  void springNeedsOnlyTheAddressOfAServerWhoseIssuerThatIs() {
    try (Node node = Node.serving(Nodes.ISSUER)) {
      Merchant shop =
          new Merchant(node.set("STOREKEY_SESSION_ISSUER", node.url()).start(), Nodes.ISSUER);
      JwtDecoder spring = JwtDecoders.fromIssuerLocation(node.url());

      assertThat(spring.decode(shop.session("OWNER").credential()).getClaimAsString("account_id"))
          .isEqualTo(shop.id);
    }
  }

  @Test
  void openidClientLogsInIntrospectsAndRevokes() {
    Child library =
        Child.node(Map.of(), "oauth-client.js", SERVER.url(), KEY).awaitOutput(" please");

    try (Tab tab = Tab.open(library.output().replaceFirst("(?s).*open (\\S+).*", "$1"))) {
      tab.signIn(acme.join("OWNER"), Issuer.PASSWORD).press("Approve").shows("Approved");
    }

    assertThat(library.exitCode()).as(library.output()).isZero();
    assertThat(library.output())
        .contains("\"before\":{\"active\":true", acme.id, "\"after\":{\"active\":false}");
  }

  @Test
  void openidClientRegistersCompletesTheCodeFlowAndRefreshes() {
    Child library = Child.node(Map.of(), "oauth-app.js", SERVER.url()).awaitOutput(" please");
    try (Tab tab = Tab.open(library.output().replaceFirst("(?s).*consent (\\S+).*", "$1"))) {
      tab.signIn(acme.join("OWNER"), Issuer.PASSWORD).press("Approve").shows("Back at the app");
    }

    assertThat(library.exitCode()).as(library.output()).isZero();
    assertThat(library.output())
        .contains("\"scope\":\"settings:read\",\"rotated\":true", acme.id, "on_behalf_of");
  }

  private static OpaqueTokenIntrospector introspector(String secret) {
    return SpringOpaqueTokenIntrospector.withIntrospectionUri(SERVER.url() + "/oauth/introspect")
        .clientId("an-api")
        .clientSecret(secret)
        .build();
  }
}
