package dev.storekey.application.port.webhook;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.audit.SkippedWebhook;
import java.util.Optional;

/** The webhooks that were given up on, by their {@code webhook-id}. They outlive their account. */
public interface SkippedWebhooks {

  /** A repeat changes nothing. */
  void add(SkippedWebhook skipped);

  Optional<SkippedWebhook> find(String id);

  /** The oldest event first. Recent writes may be missing. */
  Page<SkippedWebhook> list(PageRequest page);

  void remove(String id);

  static Position positionOf(SkippedWebhook skipped) {
    return Position.alphabetical(skipped.place());
  }
}
