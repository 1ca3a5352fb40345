package dev.storekey.application.port.membership;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * The identity provider's groups, where those are the source of truth for memberships. Each call is
 * safe to repeat, and throws {@code upstream_unavailable} if it fails.
 */
public interface Groups {

  /** Does nothing. For deployments whose memberships do not come from the provider's groups. */
  Groups NONE =
      new Groups() {
        @Override
        public void prepare(AccountId group, @Nullable UserId user) {}

        @Override
        public void noteUsername(UserId user, String username) {}

        @Override
        public void delete(AccountId group) {}

        @Override
        public void add(AccountId group, @Nullable UserId user) {}

        @Override
        public void remove(AccountId group, UserId user) {}
      };

  /**
   * Makes the group if it is missing, and checks that the person, if one is named, could be added.
   * It admits nobody, so it can come before a change that may be refused.
   */
  void prepare(AccountId group, @Nullable UserId user);

  /** Tells it a person's username, which the provider has just given, so that it need not ask. */
  void noteUsername(UserId user, String username);

  /** Makes the group if it is missing, and puts the person in it if one is named. */
  void add(AccountId group, @Nullable UserId user);

  void remove(AccountId group, UserId user);

  /** Deletes the group, if there is one. */
  void delete(AccountId group);
}
