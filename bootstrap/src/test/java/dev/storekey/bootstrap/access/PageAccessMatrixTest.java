package dev.storekey.bootstrap.access;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.ServedRoutes;
import dev.storekey.bootstrap.harness.Shared;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every page and form of the console, against each kind of member. A page with no row fails it. */
class PageAccessMatrixTest {
  /**
   * A page, what it needs, and the fields of its form. Those who lack a need get 403, or 404 on an
   * operator's page.
   */
  private static final String TABLE =
      """
      GET /shops                            |
      GET /requests                         |
      GET /accounts                         |
      POST /accounts                        |                 | to=$ACCOUNT
      POST /accounts/resume?to=$ACCOUNT&next=/shops |
      GET /invite?token=none                |
      POST /invite                          |                 | token=none
      GET /editor?shop=$SHOP                | read shop
      GET /editor/fields?shop=$SHOP         | read shop
      GET /editor/publication?shop=$SHOP    | read shop
      POST /editor?shop=$SHOP&theme=7       | write shop      | do=save&base=1&text={}
      GET /tokens                           | manage
      POST /tokens                          | manage          | name=x&scopes=settings:write&reach=all&expires_in_days=1
      POST /tokens/rotate                   | manage          | token=none&overlap_seconds=0
      POST /tokens/revoke                   | manage          | token=none
      GET /apps                             | manage
      POST /apps                            | owner           | client_id=none&decision=blocked
      GET /oauth/consent?request=none       |
      POST /oauth/consent                   |                 | request=none&decision=deny
      GET /device                           |
      POST /device                          | manage          | do=deny&user_code=none
      GET /sessions                         |
      POST /sessions                        |                 | sid=none
      POST /sessions/others                 |
      GET /workspace                        | owner
      POST /workspace/name                  | owner           | name=Acme
      POST /workspace/reset                 | owner           | typed=no
      GET /workspace/rules                  | owner
      POST /workspace/rules                 | owner           | max_token_days=365&invites=anyone&live_changes=direct
      GET /team/export?account=$ACCOUNT     | owner
      GET /team                             |
      POST /team                            |                 | do=invite&role=reader&reach=all&max_uses=0
      POST /team                            | owner           | do=role&sub=$SUB&role=MERCH&shops=$SHOP
      POST /team                            | owner           | do=remove&sub=nobody
      GET /team/member?sub=$SUB             | owner
      GET /team/remove?sub=$SUB             | owner
      GET /team/roles                       |
      POST /team/roles                      | owner           | name=new&scopes=settings:read
      POST /team/roles/delete               | owner           | name=new
      GET /team/sessions                    | owner
      POST /team/sessions                   | owner           | sid=none
      GET /team/sso                         | owner
      POST /team/sso/token                  | owner
      POST /team/sso/adopt                  | owner
      POST /team/sso/revoke                 | owner
      GET /team/service-accounts            | owner
      POST /team/service-accounts           | owner           | name=x&role=MERCH&reach=all
      GET /team/service-account?id=$SERVICE | owner
      POST /team/service-account            | owner           | id=$SERVICE&name=x&role=MERCH&shops=$SHOP
      POST /team/service-account/token      | owner           | id=$SERVICE&name=x&scopes=settings:read&reach=all&expires_in_days=1
      POST /team/service-account/delete     | owner           | id=none
      GET /trusts                           | owner
      POST /trusts                          | owner           | name=x
      POST /trusts/adopt                    | owner           | trust=none
      POST /trusts/delete                   | owner           | trust=none
      GET /audit                            | owner
      GET /audit/export?account=$ACCOUNT    | owner
      POST /export                          | owner
      GET /operator                         | operator
      GET /operator/account?id=$ACCOUNT     | operator
      GET /operator/legacy                  | operator
      GET /operator/people?q=$SUB           | operator
      POST /operator/people/remove          | operator        | sub=$SUB
      GET /operator/tokens?id=$ACCOUNT      | operator
      GET /operator/invites?id=$ACCOUNT     | operator
      GET /operator/trail?id=$ACCOUNT       | operator
      GET /operator/roles?id=$ACCOUNT       | operator
      POST /operator/roles                  | operator        | name=x&scopes=settings:read
      POST /operator/roles/delete           | operator        | name=x
      POST /operator/name                   | operator        | id=$ACCOUNT&name=x
      GET /operator/webhooks                | operator
      GET /operator/mail                    | operator
      POST /operator/webhooks/resend        | operator
      POST /operator/webhooks/discard       | operator        | id=1
      POST /operator/status                 | operator        | id=$ACCOUNT&status=SUSPENDED
      POST /operator/export                 | operator        | id=$ACCOUNT
      POST /operator/delete                 | operator        | id=$ACCOUNT&typed=$ACCOUNT
      GET /legacy                           | owner
      POST /legacy                          | owner           | mode=allow
      """;

  private record Row(String method, String target, List<String> needs, String form) {
    static Row parse(String line) {
      String[] cells = (line + "|").split("\\|", -1);
      String[] route = cells[0].strip().split(" ", 2);
      return new Row(route[0], route[1], words(cells[1]), cells[2].strip());
    }
  }

  /** {@code hidden} is a shop whose name no page may show this caller. */
  private record Who(String name, Client browser, List<String> has, String hidden) {}

  private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/[^\"#]*)");

  private final Set<String> followed = new HashSet<>();
  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final String service = Merchant.serviceAccount(owner, "MERCH", acme.shop);
  private final String colleague = acme.join("MERCH", acme.shop);

  @Test
  void everyPageHasARow() {
    assertThat(
            TABLE
                .lines()
                .map(Row::parse)
                .map(row -> row.method() + " " + row.target().replaceFirst("\\?.*", ""))
                .collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(
            // A store session has its own cookie and its own shop, and signing out needs nothing.
            ServedRoutes.guardedPages().stream()
                .filter(page -> !page.matches("\\w+ /(store.*|logout)"))
                .toList());
  }

  @TestFactory
  Stream<DynamicNode>
      everyPageLetsInJustThoseWhoHaveWhatItNeedsAndShowsNoOtherShopOrLinkThatFails() {
    owner.post(acme.settings(), Json.of("settings", Map.of())).is(200);
    owner.post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of())).is(200);
    owner.post("/tenants/invite", Json.of("group", acme.id, "shops", List.of(acme.shop))).is(200);
    String moved = acme.join("MEMBER");
    Merchant.mint(acme.sessionOf(moved), "shops", List.of(acme.shop, acme.otherShop));
    acme.setRole(moved, "MEMBER", acme.otherShop);
    List<Who> callers =
        List.of(
            who("an owner", owner, "owner manage read write shop", "no such shop"),
            who(
                "a member of this shop",
                acme.sessionOf(acme.join("MEMBER", acme.shop)),
                "manage read write shop",
                acme.otherShop),
            who("a member of another shop", acme.sessionOf(moved), "manage read write", acme.shop),
            who(
                "a reader",
                acme.session(acme.define(owner, "reader", "settings:read")),
                "read shop",
                "no such shop"),
            who(
                "a writer who cannot read",
                acme.session(acme.define(owner, "blind", "settings:write", "tokens:manage")),
                "manage write shop",
                "no such shop"));
    Client token = who("", Merchant.tokenOf(owner, service), "", "").browser();
    return TABLE
        .lines()
        .map(Row::parse)
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.method() + " " + row.target(),
                    () -> {
                      assertThat(callers).allSatisfy(who -> check(row, who));
                      assertThat(send(row, token).is(303).header("Location"))
                          .as("a service account's token")
                          .startsWith("/?");
                    }));
  }

  private void check(Row row, Who who) {
    Reply reply = send(row, who.browser());

    assertThat(reply.status()).as(who.name()).isLessThan(500);
    assertThat(reply.status() == (row.needs().contains("operator") ? 404 : 403))
        .as("%s got %s", who.name(), reply.status())
        .isEqualTo(!who.has().containsAll(row.needs()));
    if (!(row.target() + row.form()).contains("$SHOP")) {
      assertThat(reply.body()).as(who.name()).doesNotContain(who.hidden());
    }
    if (reply.status() == 200) {
      LINK.matcher(reply.body())
          .results()
          .map(link -> link.group(1).replace("&amp;", "&"))
          .filter(link -> followed.add(who.name() + link))
          .forEach(
              link ->
                  assertThat(who.browser().get(link).status())
                      .as("%s follows %s", who.name(), link)
                      .isLessThan(400));
    }
  }

  private Reply send(Row row, Client browser) {
    return row.method().equals("GET")
        ? browser.get(fill(row.target()))
        : browser.postForm(fill(row.target()), fill("account=" + acme.id + "&" + row.form()));
  }

  private String fill(String template) {
    return template
        .replace("$SHOP", acme.shop)
        .replace("$SUB", colleague)
        .replace("$SERVICE", service.substring(service.lastIndexOf('/') + 1))
        .replace("$ACCOUNT", acme.id);
  }

  private static Who who(String name, Client session, String has, String hidden) {
    Client browser =
        Shared.NODE
            .anyone()
            .with("Cookie", "__sft_session=" + session.credential())
            .with("Origin", Shared.NODE.url());
    return new Who(name, browser, words(has), hidden);
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
