package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

record MemoryTrusts(Table<String, Trust> trusts, Table<String, Stored.SpentJob> spent)
    implements Trusts {

  @Override
  public void add(Trust trust) {
    trusts.add(trust.id(), trust);
  }

  @Override
  public Optional<Trust> find(AccountId account, String id) {
    return trusts.find(id).filter(trust -> trust.grant().account().equals(account));
  }

  @Override
  public List<Trust> of(AccountId account) {
    return trusts.where(trust -> trust.grant().account().equals(account));
  }

  @Override
  public Page<Trust> of(AccountId account, PageRequest page) {
    return page.cut(of(account), Trusts::positionOf);
  }

  @Override
  public boolean handOver(Trust adopted, Holder from) {
    return trusts.updateIf(adopted.id(), stored -> stored.holder().equals(from), any -> adopted);
  }

  @Override
  public boolean remove(Permit permit, String id) {
    return trusts.removeIf(
        trust ->
            trust.id().equals(id) && trust.grant().account().equals(permit.tenant().accountId()));
  }

  @Override
  public boolean spend(Job job) {
    return spent.add(job.fingerprint(), new Stored.SpentJob(job.fingerprint(), job.expiresAt()));
  }

  void forgetJobsBefore(Instant cutoff) {
    spent.removeIf(job -> job.expiresAt().isBefore(cutoff));
  }

  void change(String id, UnaryOperator<Trust> change) {
    trusts.updateIf(id, any -> true, change);
  }
}
