// Passes each request on as it is, with a token added, for a client that cannot send one.
import { createServer, request } from "node:http";

const [port, target, token] = process.argv.slice(2);
createServer((asked, reply) => {
  const headers = { ...asked.headers, authorization: `Bearer ${token}` };
  const onward = request(new URL(asked.url, target), { method: asked.method, headers }, (answer) => {
    answer.pipe(reply.writeHead(answer.statusCode, answer.headers));
  });
  asked.pipe(onward.on("error", () => reply.destroy()));
}).listen(Number(port), "127.0.0.1", () => console.log("listening"));
