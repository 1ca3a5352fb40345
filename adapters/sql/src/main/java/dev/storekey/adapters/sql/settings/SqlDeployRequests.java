package dev.storekey.adapters.sql.settings;

import static dev.storekey.application.mapping.DeployRequestMappings.REQUEST;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import java.time.Instant;
import java.util.Optional;

public record SqlDeployRequests(PlainSql plain) implements DeployRequests {
  @Override
  public void add(DeployRequest request) {
    plain.insertIfNew("deploy_requests", REQUEST, request);
  }

  @Override
  public Optional<DeployRequest> find(ShopId shop, String id) {
    return plain
        .select(
            "SELECT * FROM deploy_requests WHERE store_id = ? AND request_id = ?",
            REQUEST::read,
            shop.value(),
            id)
        .stream()
        .findFirst();
  }

  @Override
  public boolean advanceTo(DeployRequest next) {
    return plain.advance("deploy_requests", REQUEST, next, "store_id", "request_id");
  }

  @Override
  public Page<DeployRequest> of(ShopId shop, PageRequest page) {
    return page("store_id = ?", shop.value(), page);
  }

  @Override
  public Page<DeployRequest> openIn(AccountId account, PageRequest page) {
    return page("account_id = ? AND status = 'OPEN'", account.value(), page);
  }

  public void removeMadeBefore(Instant cutoff) {
    plain
        .sql()
        .drain(
            () ->
                plain.update(
                    "DELETE FROM deploy_requests WHERE (store_id, request_id) IN "
                        + "(SELECT store_id, request_id FROM deploy_requests WHERE created_at < ? LIMIT 500)",
                    cutoff.toEpochMilli()));
  }

  private Page<DeployRequest> page(String condition, String owner, PageRequest page) {
    return page.cut(
        plain.select(
            "SELECT * FROM deploy_requests WHERE "
                + condition
                + " AND request_id > ? ORDER BY request_id LIMIT ?",
            REQUEST::read,
            owner,
            page.afterKey(),
            page.fetchSize()),
        DeployRequests::positionOf);
  }
}
