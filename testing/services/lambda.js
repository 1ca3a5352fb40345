// Serves one function's source on loopback, behind the Invoke API of AWS Lambda.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const [port, source] = process.argv.slice(2);
const exports = {};
new Function("exports", source)(exports);

createServer(async (request, reply) => {
  try {
    reply.end(JSON.stringify(await exports.handler(await json(request))));
  } catch (error) {
    reply.setHeader("X-Amz-Function-Error", "Unhandled");
    reply.end(JSON.stringify({ errorMessage: error.message }));
  }
}).listen(Number(port), "127.0.0.1", () => console.log("listening"));
