package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.SkippedWebhook;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

final class MemorySkippedWebhooks implements SkippedWebhooks {
  private final Map<String, SkippedWebhook> byId = new ConcurrentHashMap<>();

  @Override
  public void add(SkippedWebhook skipped) {
    byId.putIfAbsent(skipped.event().id(), skipped);
  }

  @Override
  public Optional<SkippedWebhook> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  @Override
  public Page<SkippedWebhook> list(PageRequest page) {
    return page.cut(byId.values(), SkippedWebhooks::positionOf);
  }

  @Override
  public void remove(String id) {
    byId.remove(id);
  }
}
