package dev.storekey.testing;

import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.settings.ApproveDeploy;
import dev.storekey.application.settings.CloseRequest;
import dev.storekey.application.settings.KnownRequests;
import dev.storekey.application.settings.RequestDeploy;
import dev.storekey.application.settings.RequestState;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.settings.DeployRequest.Status;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.util.List;

/** Short ways to set a {@link World}'s rules, and to ask for and answer deploys of its shop. */
public record Approvals(World world) {
  public static final Target THEME = new Target("dawn");

  /** Null leaves a rule as it is. */
  public WorkspaceRules setRules(
      Long days, WorkspaceRules.Inviters invites, WorkspaceRules.LiveChanges liveChanges) {
    return world
        .the(ChangeRules.class)
        .change(
            world.the(KnownAccounts.class).administeredBy(world.operator, world.account.id()),
            new WorkspaceRules.Change(days, invites, liveChanges, null),
            Precondition.NONE);
  }

  public Approvals required() {
    setRules(null, null, WorkspaceRules.LiveChanges.APPROVAL);
    return this;
  }

  public String stageAndAsk(Actor by, String json) {
    world.save(by, THEME, json, null);
    return ask(by, null);
  }

  /** The request's id. */
  public String ask(Actor by, String note) {
    world.clock.advance(Duration.ofMillis(1));
    return world
        .the(RequestDeploy.class)
        .request(
            by, world.shop, new RequestDeploy.Order(THEME, NamedVersion.NONE, Note.orNone(note)))
        .request()
        .id();
  }

  public SettingsView approve(SessionActor by, String id) {
    return world
        .the(ApproveDeploy.class)
        .approve(by, world.shop, id, OnLiveChange.REFUSE, NamedVersion.NONE);
  }

  public RequestState decline(SessionActor by, String id, String note) {
    return world.the(CloseRequest.class).decline(by, world.shop, id, Note.orNone(note));
  }

  public Status statusOf(String id) {
    return world
        .the(KnownRequests.class)
        .find(world.the(KnownAccounts.class).get(world.account.id()), shopId(), id)
        .orElseThrow()
        .status();
  }

  /** The live versions, the newest first. */
  public List<Version> live() {
    return world
        .store
        .histories()
        .of(world.account.tenant(), shopId(), Target.LIVE)
        .before(Long.MAX_VALUE, 100);
  }

  public ShopId shopId() {
    return world.store.shops().find(world.shop).orElseThrow().id();
  }
}
