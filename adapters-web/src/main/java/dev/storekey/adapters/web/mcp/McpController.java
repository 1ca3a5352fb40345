package dev.storekey.adapters.web.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.load.Work;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.domain.access.TokenActor;
import io.micronaut.context.BeanProvider;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

/** The handler is made at the first message, so a server that no agent calls never loads it. */
@Controller(KnownResources.MCP_PATH)
@ExecuteOn(TaskExecutors.BLOCKING)
record McpController(BeanProvider<McpHandler> handler) {
  @IgnoresInput
  @Post(consumes = MediaType.ALL, produces = MediaType.ALL)
  HttpResponse<?> message(
      @Caller TokenActor agent, HttpRequest<?> request, @Body @Nullable String body) {
    String text = requireNonNullElse(body, "");
    Work.holdsSettings(text.length());
    McpHandler.Answer answer = handler.get().answer(agent, request.getHeaders()::getAll, text);
    MutableHttpResponse<String> response = HttpResponse.<String>ok().status(answer.status());
    return answer.json() == null
        ? response
        : response.contentType(MediaType.APPLICATION_JSON_TYPE).body(answer.json());
  }
}
