package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;

@Controller("/api/v1/service/triggers/cognito")
@ExecuteOn(TaskExecutors.BLOCKING)
record TriggersController(ScreenSignUp screen, WelcomeNewcomer newcomers) {
  /** Handles a Cognito trigger. Cognito expects the whole event back, so the body is echoed. */
  @Post
  String handle(@Caller Operator operator, @Body String body) {
    TriggerEvent event = TriggerEvent.parse(body);
    switch (event.source()) {
      case "PreSignUp_SignUp", "PreSignUp_ExternalProvider" ->
          screen.admit(event.email(), event.inviteCode());
      case "PostConfirmation_ConfirmSignUp" -> newcomers.welcome(event.person(), event.username());
      default -> {} // A password reset, or a user whom an administrator is creating.
    }
    return body;
  }
}
