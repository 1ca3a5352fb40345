package dev.storekey.application.fake;

import dev.storekey.application.port.Invites;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;

final class FakeInvites implements Invites {
  private final Table<String, Invite> invites = new Table<>();

  @Override
  public void add(Invite invite) {
    invites.add(invite.id(), invite);
  }

  @Override
  public boolean keepsAssignments() {
    return true;
  }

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
  public List<Invite> of(Permit permit) {
    return invites.where(invite -> invite.account().equals(permit.tenant().accountId()));
  }

  @Override
  public boolean addIfNew(Invite invite) {
    return invites.add(invite.id(), invite);
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return page.cut(invites.where(invite -> invite.account().equals(account)), Invites::positionOf);
  }

  void erase(Account account) {
    invites.removeIf(invite -> invite.account().equals(account.id()));
  }
}
