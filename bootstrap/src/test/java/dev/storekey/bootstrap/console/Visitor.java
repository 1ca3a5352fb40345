package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser with no scripts, on the shared server. It keeps cookies, and follows redirects. */
final class Visitor {
  final Map<String, String> cookies = new HashMap<>();
  String address = "/";

  private final String account;

  Visitor(Merchant merchant, Client session) {
    account = merchant.id;
    cookies.put("__sft_session", session.credential());
  }

  String get(String path) {
    return show(path, client().get(path));
  }

  /** The form names the account, as the pages' do. */
  String post(String path, String form) {
    Client from = client().with("Origin", NODE.url()).with("Referer", NODE.url() + address);
    return show(path, from.postForm(path, "account=" + account + "&" + form));
  }

  static String fieldOf(String page, String name) {
    Matcher field = Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)\"").matcher(page);
    assertThat(field.find()).as(page).isTrue();
    return field.group(1);
  }

  private String show(String path, Reply reply) {
    reply.headers().allValues("Set-Cookie").stream()
        .map(cookie -> cookie.split("[=;]", 3))
        .forEach(pair -> cookies.put(pair[0], pair[1]));
    cookies.values().removeIf(String::isEmpty);
    address = path;
    return reply.status() == 303
        ? get(reply.header("Location"))
        : reply.body().replace("&#39;", "'");
  }

  private Client client() {
    return NODE.anyone()
        .with("Sec-Fetch-Mode", "navigate")
        .with("Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
  }
}
