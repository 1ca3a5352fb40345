package dev.storekey.bootstrap.federation;

import static dev.storekey.bootstrap.harness.OwnProvider.USERS;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.standin.StandInProvider;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What Entra and Okta document that they send. Neither has been tried itself. */
class ScimTest {
  private static final String CORE = "urn:ietf:params:scim:schemas:core:2.0:User";
  private static final String ENTERPRISE =
      "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

  private final Merchant acme = Shared.merchant();
  @AutoClose private final OwnProvider idp = new OwnProvider(NODE, acme);
  private final Client owner = acme.session("OWNER");

  /** JSON with single quotes, in which {@code `} is a quote inside text. */
  private String json(String text) {
    return text.replace('\'', '"')
        .replace("`", "\\\"")
        .replace("$CORE", CORE)
        .replace("$ENTERPRISE", ENTERPRISE)
        .replace("$DOMAIN", idp.domain);
  }

  private Reply patch(Client scim, String user, String operations) {
    return scim.send(
        "PATCH",
        user,
        json(
            "{'schemas':['urn:ietf:params:scim:api:messages:2.0:PatchOp'],'Operations':["
                + operations
                + "]}"));
  }

  private static Reply find(Client scim, String filter) {
    return scim.get(USERS + "?filter=" + URLEncoder.encode(filter, UTF_8));
  }

  private static String at(Reply reply, String pointer) {
    return reply.json().requiredAt(pointer).asText();
  }

  private static void assertError(Reply reply, int status, String type) {
    assertThat(reply.is(status).json().get("status").textValue()).isEqualTo(String.valueOf(status));
    assertThat(reply.header("Content-Type")).startsWith("application/scim+json");
    assertThat(reply.json().path("scimType").textValue()).as(reply.body()).isEqualTo(type);
  }

  @Test
  void entraTestsItsConnectionThenCreatesChangesDisablesAndDeletesAUser() {
    idp.connect("subject_claim", "oid", "default_role", "MERCH").is(201);
    Client scim = OwnProvider.scim(owner);
    String oid = UUID.randomUUID().toString();
    String body =
        json(
            """
        {'schemas':['$CORE','$ENTERPRISE'],'externalId':'%s','userName':'Ada@$DOMAIN','active':true,
         'emails':[{'primary':true,'type':'work','value':'ada@$DOMAIN'}],'meta':{'resourceType':'User'},
         'name':{'formatted':'Ada L','familyName':'L','givenName':'Ada'},'roles':[],'title':'Buyer','$ENTERPRISE':{'department':'Web'}}
        """);

    assertThat(
            scim.get(USERS + "?aadOptscim062020&filter=userName+eq+%22" + UUID.randomUUID() + "%22")
                .is(200)
                .json()
                .get("Resources"))
        .isEmpty();
    Reply nickname = scim.post(USERS, body.formatted("ada"));
    assertError(nickname, 400, "invalidValue");
    assertThat(nickname.text("detail")).contains("objectId");
    Reply made = scim.post(USERS, body.formatted(oid)).is(201);
    String user = USERS + "/" + made.text("id");
    assertThat(made.header("Location"))
        .isEqualTo(NODE.url() + user)
        .isEqualTo(at(made, "/meta/location"));
    assertThat(scim.get(user).is(200).json()).isEqualTo(made.json());
    assertThat(at(made, "/roles/0/value")).isEqualTo("MERCH");
    for (String filter :
        List.of(
            "userName eq \"ADA@%2$s\"",
            "externalId eq \"%s\" and active eq true",
            "emails[type eq \"work\"].value eq \"ada@%2$s\"")) {
      assertThat(find(scim, filter.formatted(oid, idp.domain)).is(200).each("Resources", "id"))
          .containsExactly(made.text("id"));
    }

    Reply changed =
        patch(
                scim,
                user,
                """
        {'op':'Replace','path':'emails[type eq `work`].value','value':'lovelace@$DOMAIN'},
        {'op':'Replace','path':'name.familyName','value':'Lovelace'},
        {'op':'Add','path':'roles[primary eq `True`].value','value':'MEMBER'},
        {'op':'Replace','path':'addresses[type eq `work`].locality','value':'London'},
        {'op':'Add','path':'$ENTERPRISE:manager','value':'somebody'},
        {'op':'Replace','path':'userName','value':'lovelace@$DOMAIN'}
        """)
            .is(200);
    assertThat(
            Stream.of("/emails/0/value", "/name/familyName", "/name/givenName", "/roles/0/value")
                .map(pointer -> at(changed, pointer)))
        .containsExactly("lovelace@" + idp.domain, "Lovelace", "Ada", "MEMBER");
    assertThat(at(find(scim, "userName eq \"ada@" + idp.domain + "\""), "/totalResults"))
        .isEqualTo("0");
    Client session = idp.sessionOf("pairwise-sub", "oid", oid, "email_verified", "");
    assertThat(session.get(CHECK + "?scope=settings:deploy_live").is(200).text("actor_display"))
        .isEqualTo("lovelace@" + idp.domain);

    assertThat(
            patch(scim, user, "{'op':'Replace','path':'active','value':'False'}")
                .is(200)
                .text("active"))
        .isEqualTo("false");
    session.get(CHECK).isRefused(403, "access_revoked");
    idp.logIn("pairwise-sub", "oid", oid).isRefused(403, "not_a_member");
    assertThat(find(scim, "externalId eq \"" + oid + "\"").each("Resources", "active"))
        .containsExactly("false");

    scim.delete(user).is(204);
    assertError(scim.get(user), 404, null);
  }

  @Test
  void oktaPagesFindsCreatesReplacesAndDeactivatesAndItsPasswordIsKeptNowhere() {
    idp.connect().is(201);
    Client scim = OwnProvider.scim(owner);
    String body =
        json(
            """
        {'schemas':['$CORE'],'userName':'%1$s@$DOMAIN','name':{'givenName':'%1$s','familyName':'Demo'},
         'emails':[{'primary':true,'value':'%1$s@$DOMAIN','type':'work'}],'displayName':'%1$s Demo','locale':'en-US',
         'externalId':'00u%1$s','groups':[],'password':'not-to-be-kept','active':true}
        """);

    assertThat(
            scim.get(USERS + "?startIndex=1&count=2").is(200).json().get("totalResults").intValue())
        .isZero();
    List<String> ids =
        Stream.of("ada", "bob", "eve")
            .map(name -> scim.post(USERS, body.formatted(name)).is(201).text("id"))
            .toList();
    assertError(scim.post(USERS, body.formatted("ADA")), 409, "uniqueness");
    Reply second = scim.get(USERS + "?startIndex=3&count=2").is(200);
    assertThat(scim.get(USERS + "?startIndex=1&count=2").each("Resources", "id"))
        .isEqualTo(ids.subList(0, 2));
    assertThat(second.each("Resources", "id")).isEqualTo(ids.subList(2, 3));
    assertThat(Stream.of("totalResults", "startIndex", "itemsPerPage").map(second::text))
        .containsExactly("3", "3", "1");
    assertThat(
            scim.get(
                    USERS
                        + "?filter=userName%20eq%20%22bob%40"
                        + idp.domain
                        + "%22&startIndex=1&count=100")
                .each("Resources", "id"))
        .containsExactly(ids.get(1));

    // It sends back what it has read, and Ada has since been made an owner.
    String user = USERS + "/" + acme.setRole(ids.get(0), "OWNER");
    ObjectNode read = (ObjectNode) scim.get(user).is(200).json();
    read.withObjectProperty("name").put("givenName", "Augusta").put("middleName", "");
    Reply replaced = scim.put(user, read.without("externalId").toString()).is(200);
    assertThat(
            Stream.of("/name/givenName", "/externalId", "/roles/0/value")
                .map(pointer -> at(replaced, pointer)))
        .containsExactly("Augusta", "00uada", "OWNER");
    assertError(scim.put(user, body.formatted("zoe")), 400, "mutability");

    Client token = Merchant.mint(idp.sessionOf("00uada"));
    patch(scim, user, "{'op':'replace','value':{'active':false}}").is(200);
    patch(scim, user, "{'op':'replace','value':{'active':true,'password':'not-to-be-kept'}}")
        .is(200);
    token.get(CHECK).isRefused(403, "access_revoked");
    idp.sessionOf("00uada")
        .get(CHECK + "?scope=settings:deploy_live")
        .isRefused(403, "insufficient_scope");

    String export = NODE.service().get(acme.path + "/export").is(200).body();
    assertThat(export).contains("\"givenName\":\"Augusta\"", "\"source\":\"scim\"");
    assertThat(export + scim.get(USERS).body() + NODE.log())
        .doesNotContain("not-to-be-kept", scim.credential(), StandInProvider.CLIENT_SECRET);
  }

  @Test
  void aLeaverIsDeactivatedWhateverElseIsWrongWithTheRequest() {
    idp.connect().is(201);
    Client scim = OwnProvider.scim(owner);
    String user =
        USERS
            + "/"
            + scim.post(USERS, json("{'userName':'ada','externalId':'ada'}")).is(201).text("id");
    List<Supplier<Reply>> faulty =
        List.of(
            () ->
                patch(
                    scim,
                    user,
                    "{'op':'add','path':'roles','value':[{'primary':true}]},{'op':'Replace','path':'active','value':'False'}"),
            () ->
                patch(scim, user, "{'op':'replace','value':{'active':false}},{'op':'frobnicate'}"),
            () -> scim.put(user, json("{'active':false,'externalId':'another','emails':7}")),
            () -> scim.post(USERS, json("{'active':false,'externalId':'ada'}")));

    for (Supplier<Reply> request : faulty) {
      patch(scim, user, "{'op':'replace','value':{'active':true}}").is(200);
      Client token = Merchant.mint(idp.sessionOf("ada"));
      request.get().is(400);
      token.get(CHECK).isRefused(403, "access_revoked");
    }
  }

  @Test
  void severalRolesNeedOneThatIsPrimary() {
    idp.connect().is(201);
    Client scim = OwnProvider.scim(owner);
    String body =
        json(
            "{'userName':'ada','externalId':'ada','roles':[{'value':'merch'},{'value':'Member','primary':%s}]}");

    assertError(scim.post(USERS, body.formatted(false)), 400, "invalidValue");
    Reply made = scim.post(USERS, body.formatted(true)).is(201);
    assertThat(at(made, "/roles/0/value")).isEqualTo("MEMBER");
    assertThat(
            at(
                scim.put(USERS + "/" + made.text("id"), json("{'userName':'ada','roles':[]}"))
                    .is(200),
                "/roles/0/value"))
        .isEqualTo("MERCH");
  }

  @Test
  void itDescribesItselfAndEveryRefusalHasScimsShape() {
    idp.connect().is(201);
    Client scim = OwnProvider.scim(owner);
    String user =
        USERS
            + "/"
            + scim.post(USERS, json("{'USERNAME':'<b>a`b','externalID':'a'}")).is(201).text("id");

    assertThat(at(scim.get("/scim/v2/ServiceProviderConfig").is(200), "/filter/maxResults"))
        .isEqualTo(String.valueOf(FindScimUsers.MAX_COUNT));
    assertThat(scim.get("/scim/v2/ResourceTypes").is(200).each("Resources", "schema"))
        .containsExactly(CORE);
    assertThat(scim.get("/scim/v2/Schemas/" + CORE).is(200).json())
        .isEqualTo(scim.get("/scim/v2/Schemas").json().at("/Resources/0"));
    assertThat(scim.get(user + "?attributes=userName,name.givenName").json().fieldNames())
        .toIterable()
        .containsExactly("schemas", "id", "userName");
    assertThat(
            scim.get(USERS + "?excludedAttributes=id,meta,roles")
                .json()
                .at("/Resources/0")
                .fieldNames())
        .toIterable()
        .containsExactly("schemas", "id", "externalId", "userName", "active");
    assertThat(find(scim, CORE + ":userName eq \"<B>a\\\"b\"").each("Resources", "externalId"))
        .containsExactly("a");
    assertThat(
            find(scim, "userName sw \"<b\" and not (active eq false)")
                .each("Resources", "externalId"))
        .containsExactly("a");

    assertError(owner.get(USERS), 401, null);
    assertThat(scim.get("/scim/v2/Groups?startIndex=1&count=100").is(200).json().get("Resources"))
        .isEmpty();
    assertError(scim.get("/scim/v2/ResourceTypes/Group"), 404, null);
    assertError(scim.get(USERS + "/" + Client.segment("a\n")), 404, null);
    assertError(find(scim, "userName equals a"), 400, "invalidFilter");
    assertError(scim.get(USERS + "?count=many"), 400, "invalidValue");
    assertError(scim.post(USERS, "{"), 400, "invalidSyntax");
    assertError(scim.post(USERS, null), 400, "invalidSyntax");
    assertError(scim.with("Content-Type", "text/plain").post(USERS, "{}"), 415, null);
    assertError(scim.post(USERS, json("{'userName':'b'}")), 400, "invalidValue");
    assertError(
        scim.post(
            USERS,
            json("{'userName':'b','externalId':'b','roles':[{'value':'OWNER','primary':true}]}")),
        400,
        "invalidValue");
    assertError(patch(scim, user, "{'op':'remove'}"), 400, "noTarget");
    owner.delete(OwnProvider.SCIM_TOKEN).is(204);
    assertError(scim.get(user), 401, null);
  }
}
