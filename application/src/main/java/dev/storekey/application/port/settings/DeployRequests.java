package dev.storekey.application.port.settings;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;

/** The requests to deploy a theme. */
public interface DeployRequests {
  /** A repeat changes nothing. */
  void add(DeployRequest request);

  Optional<DeployRequest> find(ShopId shop, String id);

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(DeployRequest next);

  /** A page of one shop's, in the order of {@link #positionOf}. It shows every completed write. */
  Page<DeployRequest> of(ShopId shop, PageRequest page);

  /**
   * A page of those of an account that are stored as open. For display only: recent writes may be
   * missing.
   */
  Page<DeployRequest> openIn(AccountId account, PageRequest page);

  /** The newest comes first. */
  static Position positionOf(DeployRequest request) {
    return Position.alphabetical(request.id());
  }
}
