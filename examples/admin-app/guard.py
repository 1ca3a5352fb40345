import http.client, json, urllib.parse

def check(authorization, scope, shop, host="127.0.0.1:8080"):  # Gives (caller, None) or (None, problem).
    storekey = http.client.HTTPConnection(host, timeout=5)
    query = urllib.parse.urlencode({"scope": scope, "shop": shop or ""})  # Storekey refuses an empty shop.
    storekey.request("GET", f"/api/v1/check?{query}", headers={"Authorization": authorization or ""})
    body = json.load(reply := storekey.getresponse())
    if reply.status == 200 and scope in body["scopes"]: return body, None
    if reply.status in (400, 401, 403): return None, body
    raise ConnectionError(f"Storekey answered {reply.status}")
