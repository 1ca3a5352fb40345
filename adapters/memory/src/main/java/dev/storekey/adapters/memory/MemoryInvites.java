package dev.storekey.adapters.memory;

import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.Optional;

record MemoryInvites(Table<String, Invite> invites) implements Invites {

  @Override
  public Optional<Invite> find(String id) {
    return invites.find(id);
  }

  @Override
  public boolean advanceTo(Invite next) {
    return invites.updateIf(
        next.id(), stored -> stored.revision() == next.revision() - 1, any -> next);
  }

  @Override
  public boolean addIfNew(Invite invite) {
    return invites.add(invite.id(), invite);
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return page.cut(invites.where(invite -> invite.account().equals(account)), Invites::positionOf);
  }

  void removeLapsedBefore(Instant cutoff) {
    invites.removeIf(invite -> invite.expiresAt().isBefore(cutoff));
  }
}
