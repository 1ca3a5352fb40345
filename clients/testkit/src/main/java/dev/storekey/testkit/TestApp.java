package dev.storekey.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The app that the test server lists. It gets its tokens as any app does, by consent and a code.
 */
record TestApp(RunningServer server) {
  private static final String ID = "test-app";

  // The example of RFC 7636, appendix B.
  private static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  /** An empty {@code resource} is none. */
  String tokenFrom(String session, String account, String resource, List<String> scopes) {
    String request =
        parameterOf(
            "request",
            HttpRequest.newBuilder(
                server
                    .url()
                    .resolve(
                        "/oauth/authorize?response_type=code&code_challenge_method=S256&client_id="
                            + ID
                            + "&code_challenge="
                            + CHALLENGE
                            + field("resource", resource)
                            + field("scope", String.join(" ", scopes)))));
    String code =
        parameterOf(
            "code",
            server
                .form(
                    "/oauth/consent",
                    "decision=approve&reach=all"
                        + field("request", request)
                        + field("account", account)
                        + scopes.stream().map(scope -> field("scopes", scope)).collect(joining()))
                .header("Cookie", "__sft_session=" + session)
                .header("Origin", server.url().toString()));
    try {
      return String.valueOf(
          JSON.std
              .mapFrom(
                  server.send(
                      server.form(
                          "/oauth/token",
                          "grant_type=authorization_code&client_id="
                              + ID
                              + field("code", code)
                              + field("code_verifier", VERIFIER))))
              .get("access_token"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A parameter of the address to which the reply redirects. */
  private String parameterOf(String name, HttpRequest.Builder request) {
    String location = server.replyTo(request).headers().firstValue("Location").orElse("");
    Matcher found = Pattern.compile("[?&]" + name + "=(\\w+)").matcher(location);
    if (!found.find()) {
      throw new IllegalStateException(
          "Storekey gave the app no token. The member must hold each of the scopes, the resource must be among withResources, and the rules must allow the app. "
              + location);
    }
    return found.group(1);
  }

  private static String field(String name, String value) {
    return "&" + name + "=" + URLEncoder.encode(value, UTF_8);
  }
}
