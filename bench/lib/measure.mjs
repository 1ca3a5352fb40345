// Warms a server up, and measures its loads.
import { say } from "./processes.mjs";

/**
 * Each load has a `name`, its `warmUp` in seconds, and `send` from wrk.mjs. The loads take turns,
 * so that the compiler has met them all before any is measured, and a slow spell falls on all alike.
 */
export async function measure(server, loads, plan) {
  const send = (load, seconds) =>
    load.send(seconds).catch((error) => {
      throw new Error(`${load.name}: ${error.message}`);
    });

  for (const pass of [1, 2]) {
    for (const load of loads) {
      // A credential's first use costs more, so the first pass goes on until each has had it.
      let result;
      do {
        result = await send(load, plan.warmUp(Math.ceil(load.warmUp / 2)));
        say(`warm-up ${pass}, ${load.name}: ${result.rate.toFixed(0)} a second`);
      } while (result.unsent > 0);
    }
    if (pass === 1) await server.settle(); // First uses leave writes and compilation queued.
  }

  const rounds = new Map(loads.map((load) => [load.name, []]));
  let residentMiB = 0;
  for (let round = 1; round <= plan.rounds; round++) {
    for (const load of loads) {
      const result = await send(load, plan.seconds);
      residentMiB = Math.max(residentMiB, server.residentMiB());
      rounds.get(load.name).push(result);
      say(`round ${round}, ${load.name}: ${result.rate.toFixed(0)} a second, p99 ${result.p99.toFixed(1)} ms`);
    }
  }
  return {
    readySeconds: server.readySeconds,
    residentMiB,
    loads: Object.fromEntries([...rounds].map(([name, results]) => [name, summaryOf(results)])),
  };
}

function summaryOf(results) {
  const rates = results.map((result) => result.rate);
  const p99 = median(results.map((result) => result.p99));
  return { rate: median(rates), slowest: Math.min(...rates), fastest: Math.max(...rates), p99 };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
