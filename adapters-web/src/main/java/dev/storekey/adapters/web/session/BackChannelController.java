package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;

@Controller("/auth/backchannel-logout")
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
record BackChannelController(EndProviderSessions end) {
  /**
   * OpenID Connect Back-Channel Logout 1.0, section 2.5. The token is the provider's only proof.
   */
  @PermitAll
  @IgnoresInput
  @Post
  HttpResponse<?> logOut(@Body Form form) {
    end.on(Secrets.storable("logout_token", new Secret(form.required("logout_token"))));
    return HttpResponse.ok();
  }
}
