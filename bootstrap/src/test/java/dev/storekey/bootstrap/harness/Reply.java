package dev.storekey.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.List;

/** An HTTP reply, with the assertions that tests make on one. */
public record Reply(int status, HttpHeaders headers, String body) {

  public JsonNode json() {
    return Json.read(body);
  }

  public String text(String field) {
    return json().required(field).asText();
  }

  public List<String> texts(String field) {
    return Json.texts(json().required(field));
  }

  /** One field of each item of a list. */
  public List<String> each(String list, String field) {
    return json().required(list).valueStream().map(item -> item.required(field).asText()).toList();
  }

  public String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  /** The cookie that it sets first, as a browser would send it back. */
  public String cookie() {
    return header("Set-Cookie").replaceFirst(";.*", "");
  }

  public Reply is(int expected) {
    assertThat(status).as(body).isEqualTo(expected);
    return this;
  }

  /** A well-formed problem, with this status and code. */
  public Reply isRefused(int expected, String code) {
    is(expected);
    assertThat(header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(text("code")).as(body).isEqualTo(code);
    assertThat(json().get("status").intValue()).isEqualTo(expected);
    assertThat(text("title")).isNotBlank();
    assertThat(text("detail")).isNotBlank();
    assertThat(header("X-Request-Id")).isNotBlank();
    assertThat(header("WWW-Authenticate") != null)
        .isEqualTo(expected == 401 || (expected == 403 && json().has("resource_metadata")));
    return this;
  }

  /** A 400 that names this field. */
  public Reply isInvalid(String field) {
    assertThat(isRefused(400, "invalid_request").text("detail")).startsWith(field + " ");
    return this;
  }

  /** A refusal in OAuth's form. */
  public Reply isOAuthError(int expected, String error) {
    assertThat(is(expected).text("error")).as(body).isEqualTo(error);
    return this;
  }
}
