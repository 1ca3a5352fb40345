package dev.storekey.adapters.web.http.connection;

import dev.storekey.domain.shared.Reason;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.DecoderResult;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;

/**
 * Marks a request as undecodable unless its only transfer coding is {@code chunked}, so that it is
 * refused and its connection closed. A proxy might see such a body end elsewhere than we do (RFC
 * 9112, section 6.3). Netty alone would accept {@code gzip, chunked}, and not undo the gzip.
 */
final class TransferEncodingCheck extends ChannelInboundHandlerAdapter {
  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request && hasOtherCoding(request.headers())) {
      request.setDecoderResult(
          DecoderResult.failure(
              Reason.INVALID_REQUEST.because(
                  "Transfer-Encoding must be \"chunked\" alone, or left out.")));
    }
    context.fireChannelRead(message);
  }

  private static boolean hasOtherCoding(HttpHeaders headers) {
    return headers.contains(HttpHeaderNames.TRANSFER_ENCODING)
        && !HttpHeaderValues.CHUNKED.contentEqualsIgnoreCase(
            String.join(",", headers.getAll(HttpHeaderNames.TRANSFER_ENCODING)));
  }
}
