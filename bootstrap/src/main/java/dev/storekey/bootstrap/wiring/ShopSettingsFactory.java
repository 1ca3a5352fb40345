package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.shopify.AdminApi;
import dev.storekey.adapters.shopify.Publisher;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.application.publishing.RefreshShopToken;
import dev.storekey.application.settings.AppendVersion;
import dev.storekey.application.settings.ApproveDeploy;
import dev.storekey.application.settings.CloseRequest;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.Defaults;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ImportHistory;
import dev.storekey.application.settings.KnownRequests;
import dev.storekey.application.settings.LatestRequests;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.OpenShopRecords;
import dev.storekey.application.settings.ProposeLiveChange;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadPublicSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RequestAuthors;
import dev.storekey.application.settings.RequestDeploy;
import dev.storekey.application.settings.RequestMakers;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.UpdateTheme;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;

/** The shops' settings, and publishing them to Shopify. */
@Factory
@Import(
    classes = {
      AppendVersion.class,
      ApproveDeploy.class,
      CloseRequest.class,
      KnownRequests.class,
      LatestRequests.class,
      ProposeLiveChange.class,
      ReadDeployRequests.class,
      RequestAuthors.class,
      RequestDeploy.class,
      RequestMakers.class,
      CompareTheme.class,
      DeploySettings.class,
      EditSettings.class,
      ImportHistory.class,
      ListStagedThemes.class,
      OpenShopRecords.class,
      PublishSettings.class,
      ReadFields.class,
      ReadPublicSettings.class,
      ReadSettings.class,
      RefreshShopToken.class,
      RollBackDeploy.class,
      UpdateTheme.class
    })
final class ShopSettingsFactory {

  @Singleton
  Defaults defaults(Settings settings) {
    return settings.shops().defaults();
  }

  @Singleton
  Shopify shopify(Settings settings, InstantSource clock) {
    return new AdminApi(settings.shops().shopify(), clock);
  }

  @Singleton
  Publisher publisher(PublishSettings publish) {
    return new Publisher(publish, Duration.ofSeconds(1));
  }
}
