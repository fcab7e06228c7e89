http.onrequest(function(request, response) {
    response.header("X-Path", request.path)
    imp.wakeup(1, @() response.send(201, request.method + " " + request.query.id + " " + request.body))
})

server.log(http.get("https://example.com").sendsync().statuscode) // expect: 6
// expect note: reach no network

local cancelled = http.get("https://example.com")
cancelled.sendasync(@(response) server.log("not cancelled"))
cancelled.cancel()

http.post(http.agenturl() + "/lamps?id=7", {}, "on").sendasync(function(response) {
    server.log(response.statuscode + " " + response.headers["x-path"] + " " + response.body)
})
// expect: 201 /lamps POST 7 on
