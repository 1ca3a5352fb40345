package dev.storekey.adapters.web.scim;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.problem.ScimError;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.domain.federation.Provisioner;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.function.Function;

@Controller(Scim.PATH + "/Users")
@Consumes({ScimError.MEDIA_TYPE, MediaType.APPLICATION_JSON})
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ScimUsersController {
  private final FindScimUsers find;
  private final ProvisionUsers provision;
  private final UserWriter writer;

  ScimUsersController(FindScimUsers find, ProvisionUsers provision, ScimAddress address) {
    this.find = find;
    this.provision = provision;
    this.writer = new UserWriter(address.url());
  }

  @IgnoresInput
  @Get
  HttpResponse<String> list(@Caller Provisioner by, HttpRequest<?> request) {
    ListQuery query = ListQuery.of(request);
    FindScimUsers.Found found =
        query
            .filter()
            .map(filter -> filter.find(find, by, query.range(), writer))
            .orElseGet(() -> find.all(by, query.range()));
    return Scim.reply(
        Scim.list(
            found.total(),
            query.range().skip() + 1,
            found.users().stream().map(writer.askedBy(request)).toList()));
  }

  @IgnoresInput
  @Get("/{id}")
  HttpResponse<String> one(@Caller Provisioner by, HttpRequest<?> request, String id) {
    return Scim.reply(writer.askedBy(request).apply(find.one(by, id)));
  }

  @IgnoresInput
  @Post
  HttpResponse<String> create(@Caller Provisioner by, HttpRequest<?> request, @Body byte[] body) {
    ObjectNode sent = Scim.body(body);
    Deactivations.leaverIn(sent)
        .ifPresent(externalId -> provision.deactivateIfMember(by, externalId));
    Function<ProvisionedUser, ObjectNode> asked = writer.askedBy(request);
    ProvisionedUser user = provision.create(by, UserReader.draftOf(sent));
    return Scim.reply(asked.apply(user))
        .status(HttpStatus.CREATED)
        .headers(headers -> headers.location(writer.locationOf(user)));
  }

  @IgnoresInput
  @Put("/{id}")
  HttpResponse<String> replace(
      @Caller Provisioner by, HttpRequest<?> request, String id, @Body byte[] body) {
    ObjectNode sent = Scim.body(body);
    return update(
        by, request, id, Deactivations.inUser(sent), before -> UserReader.replacementOf(sent));
  }

  @IgnoresInput
  @Patch("/{id}")
  HttpResponse<String> patch(
      @Caller Provisioner by, HttpRequest<?> request, String id, @Body byte[] body) {
    ObjectNode sent = Scim.body(body);
    return update(
        by, request, id, Deactivations.inPatch(sent), before -> UserPatch.apply(sent, before));
  }

  @IgnoresInput
  @Delete(value = "/{id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(@Caller Provisioner by, String id) {
    provision.delete(by, id);
  }

  /** A bad list of attributes is refused after a deactivation, and before any other change. */
  private HttpResponse<String> update(
      Provisioner by,
      HttpRequest<?> request,
      String id,
      boolean deactivates,
      Function<ProvisionedUser, ProvisionUsers.Draft> edit) {
    ProvisionedUser user =
        provision.update(
            by,
            id,
            deactivates,
            before -> {
              writer.requireReadableQuery(request);
              return edit.apply(before);
            });
    return Scim.reply(writer.askedBy(request).apply(user));
  }
}
