package dev.storekey.adapters.web.scim;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserPatchTest {
  private static final String DETAILS =
      "{'name':{'givenName':'Ada'},'emails':[{'value':'a@x.test','type':'work','primary':true}]}";
  private static final ProvisionedUser ADA =
      new ProvisionedUser(
          new ScimUser(
              new AccountId("acme"),
              new ConnectionId("0".repeat(32)).personOf("a"),
              new ScimUser.Profile("a", "ada", json(DETAILS), null),
              Instant.EPOCH,
              Instant.EPOCH,
              1),
          MembershipState.NONE.update(Role.MEMBER, null, Instant.EPOCH));

  /** JSON with single quotes, in which {@code `} is a quote inside text. */
  private static String json(String text) {
    return text.replace('\'', '"').replace("`", "\\\"");
  }

  private static ProvisionUsers.Draft patch(String operations) {
    return UserPatch.apply(
        Scim.body(json("{'operations':[" + operations + "]}").getBytes(UTF_8)), ADA);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'op':'Add','path':'emails[type eq `work`].value','value':'b@x.test'}       | {'name':{'givenName':'Ada'},'emails':[{'value':'b@x.test','type':'work','primary':true}]}
          {'op':'Replace','path':'emails[type eq `home`].value','value':'h@x.test'}   | {'name':{'givenName':'Ada'},'emails':[{'value':'a@x.test','type':'work','primary':true},{'value':'h@x.test','type':'home'}]}
          {'op':'Remove','path':'emails[type eq `work`]'}                             | {'name':{'givenName':'Ada'}}
          {'op':'replace','path':'EMAILS','value':[{'Value':'b@x.test','primary':'True'}]} | {'name':{'givenName':'Ada'},'emails':[{'value':'b@x.test','primary':true}]}
          {'op':'replace','value':{'name.familyName':'Zoë','emails':null,'title':'x'}} | {'name':{'familyName':'Zo\\u00EB','givenName':'Ada'}}
          {'op':'add','value':{'name':{'familyName':'L','password':'x'},'emails':[]}},{'op':'remove','path':'emails'} | {'name':{'familyName':'L','givenName':'Ada'}}
          {'op':'add','path':'urn:ietf:params:scim:schemas:core:2.0:User:displayName','value':'A'},{'op':'remove','path':'name'},{'op':'remove','path':'emails'} | {'displayName':'A'}
          {'op':'replace','value':{'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User':{'name':'x'},'emails':[]}} | {'name':{'givenName':'Ada'}}
          """)
  void theDetailsChangeAndTheMembershipIsLeftAlone(String operations, String details) {
    assertThat(patch(operations))
        .returns(json(details), ProvisionUsers.Draft::details)
        .returns(null, ProvisionUsers.Draft::active)
        .returns(null, ProvisionUsers.Draft::role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'op':'Replace','path':'roles[primary eq `True`].value','value':'MERCH'}               | MERCH
          {'op':'Add','path':'roles','value':[{'value':'{`id`:`1`,`value`:`MERCH`}'}]}           | MERCH
          {'op':'add','path':'roles','value':[{'value':'a'},{'value':'MERCH','primary':'true'}]} | MERCH
          {'op':'replace','value':{'roles':[{'value':'MERCH','primary':false}]}}                 | MERCH
          {'op':'add','path':'roles','value':[{'value':'MERCH'}]},{'op':'remove','path':'roles[value eq `MEMBER`]'} | MERCH
          {'op':'remove','path':'roles[value eq `MEMBER`]'}                                      | ~~
          {'op':'Remove','path':'roles','value':[{'value':'MEMBER'}]}                            | ~~
          {'op':'replace','path':'roles','value':[]}                                             | ~~
          {'op':'Remove','path':'roles','value':[{'value':'MERCH'}]}                             |
          {'op':'Replace','path':'roles[primary eq `False`].value','value':'MERCH'}              |
          {'op':'replace','value':{'active':true,'roles':[]}}                                    |
          {'op':'Replace','path':'roles[primary eq `True`].display','value':'Editor'}            |
          """)
  void aRoleIsGivenTakenAwayOrLeft(String operations, String role) {
    assertThat(patch(operations).role()).isEqualTo(role);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'my attribute':'x','active':false}",
        "{'urn:ietf:params:scim:schemas:core:2.0:User':{'active':false}}"
      })
  void aDeactivationWithNoPathIsFoundAmongAnyOtherAttributes(String value) {
    assertThat(patch("{'op':'replace','value':" + value + "}").active()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~                                                             | invalidSyntax
          {'op':'move','path':'name'}                                    | invalidSyntax
          {'op':'add','path':'emails[type eq','value':'x'}               | invalidPath
          {'op':'add','path':7,'value':'x'}                              | invalidPath
          {'op':'replace','path':'emails[type ne `work`].value','value':'x'} | noTarget
          {'op':'remove','path':'externalId'}                            | mutability
          {'op':'remove','path':'userName'}                              |
          {'op':'replace','path':'active','value':'no'}                  |
          {'op':'replace','path':'active'}                               |
          {'op':'replace','value':false}                                 |
          {'op':'replace','path':'name','value':'Ada'}                   |
          {'op':'replace','path':'displayName','value':7}                |
          {'op':'replace','path':'roles.value','value':' '}              |
          """)
  void aBadOperationIsRefusedWithItsType(String operations, String type) {
    Refusal refusal = assertRefused(Reason.INVALID_REQUEST, () -> patch(operations));
    assertThat(refusal.extensions().get(ProvisionUsers.ERROR_TYPE))
        .as(refusal.detail())
        .isEqualTo(type);
  }
}
