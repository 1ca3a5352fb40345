-- Sends the requests of a file in turn. Each reply must be a 200 that holds the expected text.
-- Arguments: the file, with a zero byte between requests; how many to skip; the text; and the
-- header to find it in, if not the body.
local tally = require("tally")
local requests, last, expected, header = {}

function init(arguments)
  for request in assert(io.open(arguments[1])):read("*a"):gmatch("%Z+") do
    requests[#requests + 1] = request
  end
  last, expected, header = tonumber(arguments[2]), arguments[3], arguments[4]
end

function request()
  last = last % #requests + 1
  return requests[last]
end

function response(status, headers, body)
  local text = header and (headers[header] or "") or body
  if status ~= 200 or not text:find(expected, 1, true) then tally.wrong(status, body) end
end

done = tally.report
