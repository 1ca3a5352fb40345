package dev.storekey.adapters.web.platform;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.webhook.ManageSkippedWebhooks;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.SystemAccountId;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/webhooks/skipped")
@ExecuteOn(TaskExecutors.BLOCKING)
record SkippedWebhooksController(ManageSkippedWebhooks skipped) {
  @SnakeCase
  record Entry(
      String webhookId,
      String accountId,
      @Nullable String systemAccountId,
      long seq,
      String type,
      Instant timestamp,
      String failure) {
    static Entry of(SkippedWebhook skipped) {
      WebhookEvent event = skipped.event();
      return new Entry(
          event.id(),
          event.account().value(),
          Parse.orNull(event.systemId(), SystemAccountId::value),
          event.entry().seq(),
          event.entry().action(),
          event.entry().at(),
          skipped.failure());
    }
  }

  @SnakeCase
  record SkippedList(List<Entry> webhooks, @Nullable String nextCursor) {}

  @SnakeCase
  record ResendRequest(@Nullable String webhookId) implements JsonBody {}

  @SnakeCase
  record Resent(int sent, boolean more) {}

  @Get
  SkippedList list(@Caller PlatformReader reader, @RequestBean Paging paging) {
    Page<Entry> page = paging.read(next -> skipped.list(reader, next).map(Entry::of));
    return new SkippedList(page.items(), Paging.cursorAfter(page));
  }

  @Post("/resend")
  Resent resend(@Caller Operator operator, @Body ResendRequest request) {
    ManageSkippedWebhooks.Resent resent = skipped.resend(operator, request.webhookId());
    return new Resent(resent.sent(), resent.more());
  }

  @Delete(value = "/{webhook_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void discard(@Caller Operator operator, @PathVariable("webhook_id") String id) {
    skipped.discard(operator, id);
  }
}
