-- Spends each refresh credential once, and queues its successor. Each reply must be a 200 with an
-- access token and a successor never seen before, so that a replay cannot pass for a rotation.
-- Arguments: a file of credentials, which is left holding the unspent ones; a style from below.
local tally = require("tally")

local styles = {
  cookie = {
    request = function(cookie)
      return wrk.format("POST", nil, { Cookie = "storekey_refresh=" .. cookie }, "")
    end,
    successor = function(headers, body)
      local cookie = headers["set-cookie"] or headers["Set-Cookie"] or ""
      return body:find('"token":"ey', 1, true) and cookie:match("^storekey_refresh=([^;]+)")
    end,
  },
  oauth = {
    request = function(token)
      return wrk.format("POST", nil, { ["Content-Type"] = "application/x-www-form-urlencoded" },
        "grant_type=refresh_token&client_id=app&refresh_token=" .. token)
    end,
    successor = function(_, body)
      return body:find('"access_token":"ey', 1, true) and body:match('"refresh_token":"([^"]+)"')
    end,
  },
}

local seen, first, last, style = {}, 1, 0
unspent, file = {}, ""

local function queue(credential)
  last = last + 1
  unspent[last], seen[credential] = credential, true
end

function init(arguments)
  file, style = arguments[1], styles[arguments[2]]
  for credential in io.lines(file) do queue(credential) end
end

function request()
  -- The queue runs dry only if replies were wrong, and this request will add to them.
  if first > last then return style.request("none-left") end
  local credential = unspent[first]
  unspent[first], first = nil, first + 1
  return style.request(credential)
end

function response(status, headers, body)
  local successor = status == 200 and style.successor(headers, body)
  if successor and not seen[successor] then queue(successor) else tally.wrong(status, body) end
end

-- Those in flight when the time ran out are dropped: their successors never came.
function done(summary, latency)
  local out = assert(io.open(tally.get("file"), "w"))
  for _, credential in pairs(tally.get("unspent")) do out:write(credential, "\n") end
  out:close()
  tally.report(summary, latency)
end
