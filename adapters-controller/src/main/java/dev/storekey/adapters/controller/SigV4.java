package dev.storekey.adapters.controller;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.net.http.HttpRequest;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;

/** Signs calls to a cell with Storekey's own AWS identity, as API Gateway expects them. */
public record SigV4(AwsCredentialsProvider credentials, String ownRegion) {
  private static final String SERVICE = "execute-api";

  HttpRequest post(Cells.Cell cell, String path, String json) {
    URI address = Upstream.under(cell.url(), path);
    SdkHttpRequest signed =
        AwsV4HttpSigner.create()
            .sign(
                signing ->
                    signing
                        .identity(credentials.resolveCredentials())
                        .request(
                            SdkHttpRequest.builder()
                                .method(SdkHttpMethod.POST)
                                .uri(address)
                                .build())
                        .payload(ContentStreamProvider.fromUtf8String(json))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, SERVICE)
                        .putProperty(
                            AwsV4HttpSigner.REGION_NAME,
                            requireNonNullElse(cell.region(), ownRegion)))
            .request();
    HttpRequest.Builder request = Upstream.postJson(address, json);
    signed.forEachHeader(
        (name, values) -> {
          if (!name.equalsIgnoreCase("Host")) { // The HTTP client sets Host itself.
            values.forEach(value -> request.header(name, value));
          }
        });
    return request.build();
  }
}
