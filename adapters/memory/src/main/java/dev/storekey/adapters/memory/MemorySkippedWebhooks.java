package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.domain.audit.SkippedWebhook;
import java.util.Optional;

record MemorySkippedWebhooks(Table<String, SkippedWebhook> byId) implements SkippedWebhooks {

  @Override
  public void add(SkippedWebhook skipped) {
    byId.add(skipped.event().id(), skipped);
  }

  @Override
  public Optional<SkippedWebhook> find(String id) {
    return byId.find(id);
  }

  @Override
  public Page<SkippedWebhook> list(PageRequest page) {
    return page.cut(byId.all(), SkippedWebhooks::positionOf);
  }

  @Override
  public void remove(String id) {
    byId.remove(id);
  }
}
