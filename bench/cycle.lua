-- For wrk: sends each credential in a file in turn, and reports only if every reply was a success.
local requests, next_one = {}, 0

function init(arguments)
  for credential in io.lines(arguments[1]) do
    wrk.headers["Authorization"] = "Bearer " .. credential
    requests[#requests + 1] = wrk.format()
  end
end

function request()
  next_one = next_one % #requests + 1
  return requests[next_one]
end

function done(summary, latency)
  local errors = summary.errors
  if errors.connect + errors.read + errors.write + errors.status + errors.timeout == 0 then
    print(string.format("result %d %d", summary.requests * 1e6 / summary.duration, latency:percentile(99)))
  end
end
