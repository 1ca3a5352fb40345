package dev.storekey.bootstrap.wiring;

import io.micronaut.aws.sdk.v2.service.AwsClientFactory;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProviderChain;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.regions.providers.AwsRegionProviderChain;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderAsyncClient;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderAsyncClientBuilder;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClientBuilder;

/** The Cognito client's factory. Micronaut supplies one for the other AWS services in use. */
@Factory
final class CognitoClientFactory
    extends AwsClientFactory<
        CognitoIdentityProviderClientBuilder,
        CognitoIdentityProviderAsyncClientBuilder,
        CognitoIdentityProviderClient,
        CognitoIdentityProviderAsyncClient> {
  CognitoClientFactory(AwsCredentialsProviderChain credentials, AwsRegionProviderChain region) {
    super(credentials, region, /* userAgentProvider= */ null, /* configuration= */ null);
  }

  @Override
  @Singleton
  public CognitoIdentityProviderClientBuilder syncBuilder(SdkHttpClient connections) {
    return super.syncBuilder(connections);
  }

  @Override
  protected CognitoIdentityProviderClientBuilder createSyncBuilder() {
    return CognitoIdentityProviderClient.builder();
  }

  @Override
  protected CognitoIdentityProviderAsyncClientBuilder createAsyncBuilder() {
    return CognitoIdentityProviderAsyncClient.builder();
  }
}
