package dev.storekey.application.port.token;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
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

  /**
   * A page of an account's trusts, in the order of {@link #positionOf}. For display only: recent
   * writes may be missing.
   */
  Page<Trust> of(AccountId account, PageRequest page);

  static Position positionOf(Trust trust) {
    return Position.newestFirst(trust.createdAt(), trust.id());
  }
}
