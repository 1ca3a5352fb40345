package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.mail.Notices;
import dev.storekey.domain.mail.Notice;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

record MemoryNotices(Table<String, Notice> byId) implements Notices {
  @Override
  public boolean addIfNew(Notice notice) {
    return byId.add(notice.id(), notice);
  }

  @Override
  public Optional<Notice> find(String id) {
    return byId.find(id);
  }

  @Override
  public boolean advanceTo(Notice next) {
    return byId.updateIf(
        next.id(), stored -> stored.revision() == next.revision() - 1, any -> next);
  }

  @Override
  public List<Notice> due(Notice.Kind kind, Instant time, int count) {
    return byId.where(notice -> notice.kind() == kind && notice.isDueAt(time)).stream()
        .sorted(comparing(Notice::dueAt))
        .limit(count)
        .toList();
  }

  @Override
  public List<Notice> givenUp(int count) {
    return byId.where(notice -> notice.state() == Notice.State.GIVEN_UP).stream()
        .sorted(comparing(Notice::dueAt).reversed())
        .limit(count)
        .toList();
  }

  void removeSettledBefore(Instant cutoff) {
    byId.removeIf(
        notice -> notice.state() != Notice.State.WAITING && notice.dueAt().isBefore(cutoff));
  }
}
