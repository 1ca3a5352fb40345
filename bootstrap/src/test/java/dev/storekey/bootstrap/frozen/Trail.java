package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.util.List;
import java.util.stream.Stream;

/** An audit chain, and the head that its owner wrote down. */
final class Trail implements Sample {
  private static final List<AuditEvent> EVENTS =
      List.of(
          AuditEvent.byService(Acme.ID, Action.ACCOUNT_PROVISIONED, "acme", THEN),
          AuditEvent.byDirectory(Acme.ID, Action.MEMBER_REMOVED, "user:auth0|eve", after(1)),
          new AuditEvent(
              Acme.ID,
              after(2),
              Source.API,
              ActorId.parse("user:auth0|ada"),
              new JwtId("jti-1"),
              Action.SETTINGS_DEPLOYED,
              "shop.acme.test live v2 ✓"),
          AuditEvent.byLeakReport(Acme.ID, "abcdefghijkl", after(3)));

  @Override
  public void write(Site site) {
    EVENTS.forEach(event -> site.journal().recordAlways(event, () -> {}));
    site.handOut(
        "audit.head",
        () -> new Secret(site.store().auditTrail().last(Acme.ID).orElseThrow().hash()));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    SessionActor ada = world.session(site.credential(Logins.OWNER_JWT));
    String head = site.credential("audit.head").reveal();
    assertThat(site.store().auditTrail().entriesAfter(owner.tenant().accountId(), 0, 100))
        .extracting(AuditEntry::source, AuditEntry::action)
        .containsExactly(
            tuple("service", "account.provisioned"),
            tuple("directory", "member.removed"),
            tuple("api", "settings.deployed"),
            tuple("leak_report", "token.revoked"));
    // 0.1.0 recorded no names, so there the name is looked up.
    AuditEntry deploy =
        site.store().auditTrail().entriesAfter(owner.tenant().accountId(), 2, 1).get(0);
    assertThat(
            Stream.of(
                deploy.names(), world.the(ReadAuditTrail.class).namesMissingFrom(ada, deploy)))
        .extracting(DisplayNames::actor)
        .containsExactlyInAnyOrder("ada@acme.test", null);
    assertThat(world.the(ReadAuditTrail.class).verify(ada, head))
        .isEqualTo(new Verdict(head, null, false));

    world.mint(site.credential(Logins.OWNER_JWT), ShopSet.ALL);
    Verdict later = world.the(ReadAuditTrail.class).verify(ada, head);
    assertThat(later.isIntact()).isTrue();
    assertThat(later.head()).isNotEqualTo(head);
  }
}
