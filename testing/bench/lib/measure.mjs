// Warms servers up, and measures their loads.
import { say } from "./processes.mjs";

const STILL_RISING = 1.05;

/**
 * A subject is a running `server` with its `loads`, and the `name` that its figures go under. Each
 * load has a `name`, its `warmUp` in seconds, and `send` from wrk.mjs. The loads of all subjects take
 * turns, so that a slow spell of the machine falls on all alike. Gives one result for each subject.
 */
export async function measure(subjects, plan) {
  for (const subject of subjects) await warmUp(subject, plan);

  const tallies = subjects.map((subject) => ({ subject, residentMiB: 0, rounds: subject.loads.map(() => []) }));
  for (let round = 1; round <= plan.rounds; round++) {
    for (const tally of tallies) {
      const { name, server, loads } = tally.subject;
      for (const [n, load] of loads.entries()) {
        await send(load, 1); // Since its last turn, the system may have dropped its data from memory.
        const result = await send(load, plan.seconds);
        tally.residentMiB = Math.max(tally.residentMiB, server.residentMiB());
        tally.rounds[n].push(result);
        say(
          `round ${round}, ${name}, ${load.name}: ${result.rate.toFixed(0)} a second, p99 ${result.p99.toFixed(1)} ms`,
        );
      }
      await server.settle(); // What it has left to do must not slow the next server.
    }
  }
  return tallies.map(({ subject, residentMiB, rounds }) => ({
    name: subject.name,
    residentMiB,
    loads: Object.fromEntries(subject.loads.map((load, n) => [load.name, summaryOf(rounds[n])])),
  }));
}

/**
 * The median time that each takes to be ready. They take turns. Each has a `serve` that starts it, and
 * may have a `firstLoad` to measure as soon as it is ready.
 */
export async function measureStarts(programs, plan) {
  const tallies = programs.map((program) => ({ program, seconds: [], firsts: [] }));
  for (let round = 1; round <= plan.starts; round++) {
    for (const { program, seconds, firsts } of tallies) {
      const server = await program.serve();
      seconds.push(server.readySeconds);
      if (program.firstLoad) firsts.push(await program.firstLoad());
      await server.stop();
    }
  }
  return tallies.map(({ seconds, firsts }) => ({
    readySeconds: median(seconds),
    loads: firsts.length > 0 ? { new: summaryOf(firsts) } : {},
  }));
}

/**
 * Twice through the loads, so that the compiler has met them all before any is measured. Then again, for
 * as long as a load that is marked `untilSteady` goes on getting faster.
 */
async function warmUp({ name, server, loads }, plan) {
  const rates = new Map();
  for (let pass = 1, rising = false; pass <= 2 || rising; pass++) {
    rising = false;
    for (const load of loads) {
      // A credential's first use costs more, so the first pass goes on until each has had it.
      let result;
      do {
        result = await send(load, plan.warmUp(Math.ceil(load.warmUp / 2)));
        say(`warm-up ${pass}, ${name}, ${load.name}: ${result.rate.toFixed(0)} a second`);
      } while (result.unsent > 0);
      rising ||= load.untilSteady && result.rate > rates.get(load) * STILL_RISING;
      rates.set(load, result.rate);
    }
    await server.settle(); // First uses leave writes and compilation queued.
  }
}

const send = (load, seconds) =>
  load.send(seconds).catch((error) => {
    throw new Error(`${load.name}: ${error.message}`);
  });

function summaryOf(results) {
  const rates = results.map((result) => result.rate);
  const p99 = median(results.map((result) => result.p99));
  return { rate: median(rates), slowest: Math.min(...rates), fastest: Math.max(...rates), p99 };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
