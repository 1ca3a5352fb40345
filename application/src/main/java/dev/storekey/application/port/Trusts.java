package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.Trust;
import java.util.List;
import java.util.Optional;

/** The {@link Trust}s that let CI jobs get tokens, and the job tokens that have been exchanged. */
public interface Trusts {
  void add(Trust trust);

  Optional<Trust> find(AccountId account, String id);

  /** All of an account's trusts, in no order. The list reflects every completed write. */
  List<Trust> of(AccountId account);

  /**
   * Stores the trust's new holder and term; false if the trust has been deleted, or if {@code from}
   * is no longer its holder.
   */
  boolean handOver(Trust adopted, Holder from);

  /** False if the permit's account has no such trust. */
  boolean remove(Permit permit, String id);

  /** Notes that the job's token has been exchanged; false if it already was, for any account. */
  boolean spend(Job job);

  /** The trust that a job's token is bound to, unless it has been deleted or has lapsed since. */
  default Optional<Trust> behind(AccountId account, Trust.Binding binding) {
    return find(account, binding.trustId()).filter(binding::isTo);
  }

  /**
   * A page of an account's trusts, in the order of {@link #positionOf}. For display only: recent
   * writes may be missing.
   */
  default Page<Trust> of(AccountId account, PageRequest page) {
    return page.cut(of(account), Trusts::positionOf);
  }

  static Position positionOf(Trust trust) {
    return Position.newestFirst(trust.createdAt(), trust.id());
  }
}
