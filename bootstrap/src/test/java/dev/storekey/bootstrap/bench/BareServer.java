package dev.storekey.bootstrap.bench;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The floor for {@code testing/bench/compare}: Netty, with Storekey's transport and threads, giving
 * one fixed reply to every request. Its arguments are the port, the body, and each header as {@code
 * name: value}.
 */
public final class BareServer extends ChannelInitializer<Channel> {
  private final byte[] body;
  private final List<String[]> headers;

  private BareServer(String body, List<String> headers) {
    this.body = body.getBytes(StandardCharsets.UTF_8);
    this.headers = headers.stream().map(header -> header.split(": ", 2)).toList();
  }

  public static void main(String[] args) throws InterruptedException {
    int cores = Runtime.getRuntime().availableProcessors();
    new ServerBootstrap()
        .group(new MultiThreadIoEventLoopGroup(cores, NioIoHandler.newFactory()))
        .channel(NioServerSocketChannel.class)
        .childHandler(new BareServer(args[1], List.of(args).subList(2, args.length)))
        .bind(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0]))
        .sync();
  }

  @Override
  protected void initChannel(Channel channel) {
    channel.pipeline().addLast(new HttpServerCodec(), new Replier());
  }

  private final class Replier extends SimpleChannelInboundHandler<Object> {
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // wrk reports a reply that is lost.
    protected void channelRead0(ChannelHandlerContext context, Object message) {
      if (message instanceof LastHttpContent) {
        FullHttpResponse reply =
            new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.wrappedBuffer(body));
        headers.forEach(header -> reply.headers().add(header[0], header[1]));
        context.writeAndFlush(reply, context.voidPromise());
      }
    }
  }
}
