-- Sends the requests of a file in turn. Each reply must have the expected status and text.
-- Arguments: the file, with a zero byte between requests; how many to skip; the status; the text;
-- and the header to find it in, if not the body.
local tally = require("tally")
local requests, last, wanted, expected, header = {}

function init(arguments)
  for request in assert(io.open(arguments[1])):read("*a"):gmatch("%Z+") do
    requests[#requests + 1] = request
  end
  last, wanted, expected, header = tonumber(arguments[2]), tonumber(arguments[3]), arguments[4], arguments[5]
end

function request()
  last = last % #requests + 1
  return requests[last]
end

function response(status, headers, body)
  local text = header and (headers[header] or "") or body
  if status ~= wanted or not text:find(expected, 1, true) then tally.wrong(status, body) end
end

done = tally.report
