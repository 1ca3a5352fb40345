-- Counts the replies that were wrong, and prints a run's result as a line of JSON.
local tally, threads = {}, {}

-- Global, so that `done` can read them from the thread's own interpreter.
wrong, first_wrong = 0, ""

function setup(thread)
  threads[#threads + 1] = thread
end

function tally.wrong(status, body)
  wrong = wrong + 1
  if wrong == 1 then first_wrong = status .. " " .. body:sub(1, 300) end
end

function tally.get(name)
  assert(#threads == 1, "These scripts are for one thread.")
  return threads[1]:get(name)
end

function tally.report(summary, latency)
  local errors = summary.errors
  print("first wrong reply: " .. tally.get("first_wrong"))
  print(string.format('{"replies":%d,"seconds":%f,"p99":%f,"wrong":%d,"lost":%d}',
    summary.requests, summary.duration / 1e6, latency:percentile(99) / 1e3, tally.get("wrong"),
    errors.connect + errors.read + errors.write + errors.timeout))
end

return tally
