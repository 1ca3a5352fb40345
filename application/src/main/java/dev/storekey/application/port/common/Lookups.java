package dev.storekey.application.port.common;

import dev.storekey.domain.shared.AccountId;
import java.util.List;

/**
 * Each account's own lists of ids, by key, for finding a record by something other than its id. An
 * entry only says where to look: the reader checks what it finds there.
 */
public interface Lookups {
  /** The most entries that are read for one key. */
  int MAX_ENTRIES = 1000;

  /** {@code key} is a hash, in hex. */
  record Entry(AccountId account, String key, String id) {}

  /** A repeat changes nothing. */
  void add(Entry entry);

  void remove(Entry entry);

  /** In the order of their bytes. It shows every completed write. */
  List<String> find(AccountId account, String key);
}
