package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest extends CliFixture {
  @Test
  void whoamiShowsTheContext() {
    server.on(
        "GET /auth/me",
        200,
        """
        {"actor_id":"token:t1","actor_display":"ci","account_id":"acme","scopes":["a","b"],"shops":[]}
        """);

    assertThat(run("whoami").out())
        .isEqualTo(
            """
        Actor    token:t1
        Name     ci
        Account  acme
        Scopes   a b
        Shops    -
        Expires  -
        """);
  }

  @Test
  void shopsFollowsEveryPageEvenAnEmptyOne() {
    server.on(
        "GET /shops",
        200,
        "{\"shops\":[{\"domain\":\"a.test\",\"name\":\"A\"}],\"next_cursor\":\"x&=\"}");
    server.on("GET /shops?cursor=x%26%3D", 200, "{\"shops\":[],\"next_cursor\":\"y\"}");
    server.on(
        "GET /shops?cursor=y",
        200,
        "{\"shops\":[{\"domain\":\"bb.test\",\"name\":\"B\"}],\"next_cursor\":null}");

    assertThat(run("shops").out()).isEqualTo("a.test   A\nbb.test  B\n");
  }

  @Test
  void aLimitedHistoryAsksForOnePage() {
    server.on(
        "GET " + LIVE + "/versions?theme_id=42&limit=1",
        200,
        """
        {"versions":[{"version":9,"authorId":"user:1","authorDisplay":null,"eventType":"save",
          "changeSource":"cli","createdAt":"2026-01-02T03:04:05Z"}],"next_cursor":"more"}
        """);

    assertThat(run("settings", "history", SHOP, "--theme", "42", "-n", "1").out())
        .isEqualTo(
            """
        VERSION  WHEN                  EVENT  SOURCE  AUTHOR
        9        2026-01-02T03:04:05Z  save   cli     user:1
        """);
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void themesAreListedFromEveryPage() {
    String theme =
        """
        {"themes":[{"themeId":"%s","version":3,"updatedBy":"user:1","updatedByDisplay":%s,
          "lastUpdated":"2026-01-02T03:04:05Z","differsFromLive":%s}],"next_cursor":%s}
        """;
    server.on(
        "GET " + LIVE + "/themes", 200, theme.formatted("42", "\"ada@a.test\"", true, "\"c\""));
    server.on("GET " + LIVE + "/themes?cursor=c", 200, theme.formatted("dawn", null, false, null));

    assertThat(run("settings", "themes", SHOP).out())
        .isEqualTo(
            """
        THEME  VERSION  WHEN                  STATE              AUTHOR
        42     3        2026-01-02T03:04:05Z  differs from live  ada@a.test
        dawn   3        2026-01-02T03:04:05Z  same as live       user:1
        """);
  }

  @Test
  void textFromTheServerCannotDriveTheTerminal() {
    server.on(
        "GET /shops",
        200,
        "{\"shops\":[{\"domain\":\"a.test\",\"name\":\"\\u001b[2J\\n\\u009b\\u202e\"}]}");

    assertThat(run("shops").out()).isEqualTo("a.test  \\u001B[2J\\u000A\\u009B\\u202E\n");
    assertThat(run("shops", "--json").out()).contains("\"\\u001B[2J\\n\\u009B\\u202E\"");
  }

  @Test
  void aRedirectIsNotFollowed() {
    server.on(
        "GET /auth/me",
        exchange -> {
          exchange.getResponseHeaders().add("Location", server.url() + "/api/v1/storefront/shops");
          exchange.sendResponseHeaders(302, -1);
        });

    assertThat(run("whoami").err()).contains("a redirect");
    assertThat(server.requests).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | {"code":"invalid_request"}     | 2
      404 | {"code":"not_found"}           | 2
      403 | {"code":"shop_not_owned"}      | 3
      403 | <html>                         | 3
      429 | {"code":"rate_limited"}        | 5
      404 | <html>                         | 5
      200 | <html>                         | 5
      200 | {}                             | 5
      200 | {"shops":[],"next_cursor":"x"} | 5
      """)
  void eachKindOfBadReplyHasItsExitCode(int status, String body, int exit) {
    server.on("GET /shops", status, body);
    server.on("GET /shops?cursor=x", status, body);

    assertThat(run("shops").exit()).isEqualTo(exit);
  }
}
