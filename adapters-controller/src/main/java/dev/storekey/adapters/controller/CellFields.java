package dev.storekey.adapters.controller;

import dev.storekey.application.port.settings.IndexFields;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Optional;

/** Asks the account's own cell for a shop's fields, with that cell's key and never the caller's. */
public record CellFields(Cells cells) implements IndexFields {
  private static final Upstream CELL = new Upstream("The workspace's cell");

  @Override
  public Optional<List<Field>> of(ShopPermit permit) {
    return cells
        .find(permit.tenant().cellId().value())
        .flatMap(
            cell ->
                Optional.ofNullable(cell.dataPlaneKey())
                    .map(key -> ask(cell.url(), key, permit.domain())));
  }

  /**
   * The status with which the cell answers. Throws if that is an error of its own, or a refusal of
   * its key. It asks about no real shop.
   */
  public int requireAnswerFrom(String cellId) {
    Cells.Cell cell = cells.find(cellId).orElseThrow();
    Secret key = cell.dataPlaneKey();
    int status =
        CELL.send(
                key == null
                    ? HttpRequest.newBuilder(cell.url()).build()
                    : request(cell.url(), key, new ShopDomain("probe.invalid")))
            .status();
    if (status >= 500 || (key != null && (status == 401 || status == 403))) {
      throw CELL.unavailable(
          "it answered " + status + (key == null ? "" : " to its data plane key"));
    }
    return status;
  }

  private static HttpRequest request(URI cell, Secret key, ShopDomain shop) {
    return HttpRequest.newBuilder(Upstream.under(cell, "/indexes/" + shop.value() + "/fields"))
        .header("Authorization", "Bearer " + key.reveal())
        .build();
  }

  private List<Field> ask(URI cell, Secret key, ShopDomain shop) {
    return Answer.of(CELL, CELL.send(request(cell, key, shop))).list("fields").stream()
        .map(
            field ->
                new Field(
                    field.get("name", name -> Text.name("name", name)),
                    field.get("type", type -> Text.name("type", type))))
        .toList();
  }
}
