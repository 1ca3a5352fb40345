package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Guarded.form;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.storekey.testing.Agent;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An app, as it calls a node. Parameters are given as names and values in turn, and replace the
 * usual ones.
 */
public record OAuthApp(Node node, String id, String redirect) {
  public static final String LOOPBACK = "http://localhost/callback";

  /** A new public one. */
  public static OAuthApp registeredAt(Node node) {
    return new OAuthApp(node, register(node).is(201).text("client_id"), LOOPBACK);
  }

  public static Reply register(Node node, Object... fields) {
    return node.anyone()
        .post(
            "/oauth/register",
            with(
                fields,
                "client_name",
                "Planner <b>",
                "redirect_uris",
                List.of(LOOPBACK),
                "token_endpoint_auth_method",
                "none"));
  }

  public static Client browserOf(Client session) {
    return new Client(session.url())
        .with("Cookie", "__sft_session=" + session.credential())
        .with("Origin", session.url());
  }

  /** The parameters of the address to which a reply redirects. */
  public static Map<String, String> answerIn(Reply reply) {
    return Stream.of(URI.create(reply.is(303).header("Location")).getRawQuery().split("&", -1))
        .map(pair -> pair.split("=", 2))
        .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  public String address(Object... parameters) {
    return "/oauth/authorize?"
        + encoded(
            with(
                parameters,
                "response_type",
                "code",
                "client_id",
                id,
                "redirect_uri",
                redirect,
                "state",
                "a b&c=+",
                "code_challenge",
                Agent.CHALLENGE,
                "code_challenge_method",
                "S256"));
  }

  public Reply ask(Object... parameters) {
    return node.anyone().get(address(parameters));
  }

  /** The person's approval of the page as it opens. */
  public Reply consent(Client session, Object... parameters) {
    String page = browserOf(session).get(ask(parameters).is(303).header("Location")).is(200).body();
    return browserOf(session)
        .postForm(
            "/oauth/consent",
            "decision=approve"
                + Pattern.compile(
                        "<input type=\"(hidden|checkbox|radio)\" name=\"(\\w+)\" value=\"([^\"]*)\"( checked)?")
                    .matcher(page)
                    .results()
                    .filter(input -> input.group(1).equals("hidden") || input.group(4) != null)
                    .map(input -> "&" + form(input.group(2), input.group(3)))
                    .collect(joining()));
  }

  public Reply exchange(String code, Object... fields) {
    return token(
        with(
            fields,
            "grant_type",
            "authorization_code",
            "client_id",
            id,
            "code",
            code,
            "code_verifier",
            Agent.VERIFIER,
            "redirect_uri",
            redirect));
  }

  public String codeFrom(Client session, Object... parameters) {
    return answerIn(consent(session, parameters)).get("code");
  }

  /** The reply that has its first tokens. */
  public Reply connect(Client session, Object... parameters) {
    return exchange(codeFrom(session, parameters)).is(200);
  }

  public Reply refresh(Reply tokens, Object... fields) {
    return token(
        with(
            fields,
            "grant_type",
            "refresh_token",
            "client_id",
            id,
            "refresh_token",
            tokens.text("refresh_token")));
  }

  public Client holding(Reply tokens) {
    return node.anyone().as(tokens.text("access_token"));
  }

  public OAuthApp at(Node other) {
    return new OAuthApp(other, id, redirect);
  }

  private Reply token(Map<String, Object> fields) {
    return node.anyone().postForm("/oauth/token", encoded(fields));
  }

  private static String encoded(Map<String, Object> fields) {
    return form(
        fields.entrySet().stream()
            .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
            .toArray());
  }

  /** A null value takes its field out. */
  private static Map<String, Object> with(Object[] changes, Object... usual) {
    Map<String, Object> fields = Json.of(usual);
    fields.putAll(Json.of(changes));
    fields.values().removeIf(Objects::isNull);
    return fields;
  }
}
