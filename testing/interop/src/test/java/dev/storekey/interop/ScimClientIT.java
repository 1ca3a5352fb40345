package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.scim2.client.ScimService;
import com.unboundid.scim2.common.exceptions.ResourceConflictException;
import com.unboundid.scim2.common.exceptions.ResourceNotFoundException;
import com.unboundid.scim2.common.exceptions.ScimException;
import com.unboundid.scim2.common.filters.Filter;
import com.unboundid.scim2.common.messages.ListResponse;
import com.unboundid.scim2.common.types.Email;
import com.unboundid.scim2.common.types.Name;
import com.unboundid.scim2.common.types.Role;
import com.unboundid.scim2.common.types.UserResource;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.util.ArrayList;
import java.util.List;
import org.glassfish.jersey.client.ClientConfig;
import org.glassfish.jersey.jnh.connector.JavaNetHttpConnectorProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Ping Identity's SCIM client, on Jersey. */
class ScimClientIT {
  private static final String USERS = "Users";

  private final Merchant acme = Shared.merchant();
  @AutoClose private final OwnProvider idp = new OwnProvider(Shared.NODE, acme);

  /** Jersey's usual connector cannot send a PATCH. */
  private ScimService client() {
    idp.connect().is(201);
    Reply token = acme.session("OWNER").post(OwnProvider.SCIM_TOKEN, null).is(201);
    ClientRequestFilter bearer =
        request -> request.getHeaders().add("Authorization", "Bearer " + token.text("token"));
    return new ScimService(
        ClientBuilder.newClient(
                new ClientConfig().connectorProvider(new JavaNetHttpConnectorProvider()))
            .register(bearer)
            .target(token.text("url")));
  }

  private UserResource person(String name) {
    UserResource user =
        new UserResource()
            .setUserName(name + "@" + idp.domain)
            .setName(new Name().setGivenName(name))
            .setPassword("unused")
            .setEmails(
                new Email().setValue(name + "@" + idp.domain).setType("work").setPrimary(true));
    user.setExternalId(name);
    return user;
  }

  @Test
  void itCreatesFindsPagesChangesAndDeactivatesUsers() throws ScimException {
    ScimService scim = client();
    assertThat(scim.getServiceProviderConfig().getPatch().isSupported()).isTrue();
    assertThat(scim.getSchema(scim.getResourceType("User").getSchema().toString()).getAttributes())
        .anyMatch(attribute -> attribute.getName().equals("roles"));

    List<String> made = new ArrayList<>();
    for (String name : List.of("ada", "bob", "carol", "dan", "zoë")) {
      made.add(scim.create(USERS, person(name)).getId());
    }
    assertThatThrownBy(() -> scim.create(USERS, person("ADA")))
        .isInstanceOf(ResourceConflictException.class);

    List<String> paged = new ArrayList<>();
    for (int start = 1; start <= 5; start += 2) {
      ListResponse<UserResource> page =
          scim.searchRequest(USERS).page(start, 2).invoke(UserResource.class);
      assertThat(page.getTotalResults()).isEqualTo(5);
      page.forEach(user -> paged.add(user.getId()));
    }
    assertThat(paged).isEqualTo(made);

    UserResource zoe =
        scim.search(
                USERS, Filter.eq("userName", "ZOË@" + idp.domain).toString(), UserResource.class)
            .getResources()
            .get(0);
    zoe =
        scim.replace(
            zoe.setDisplayName("Zoë \"Z\"")
                .setRoles(new Role().setValue("MEMBER").setPrimary(true)));
    zoe = scim.modifyRequest(zoe).replaceValue("name.familyName", "Demo").invoke();
    assertThat(
            List.of(
                zoe.getDisplayName(), zoe.getName().getGivenName(), zoe.getName().getFamilyName()))
        .containsExactly("Zoë \"Z\"", "zoë", "Demo");
    Client session = idp.sessionOf("zoë");
    session.get(CHECK + "?scope=settings:deploy_live").is(200);

    scim.modifyRequest(zoe).replaceValue("active", false).invoke();
    session.get(CHECK).isRefused(403, "access_revoked");
    assertThat(scim.retrieve(zoe).getActive()).isFalse();
    scim.delete(zoe);
    assertThatThrownBy(() -> scim.retrieve(USERS, made.get(4), UserResource.class))
        .isInstanceOf(ResourceNotFoundException.class);
  }
}
