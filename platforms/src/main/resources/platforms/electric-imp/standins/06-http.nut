// Requests reach no network. One to the agent's own URL comes back in, and any other fails.

const AGENT_URL = "https://agent.invalid/stand-in"
const COULD_NOT_RESOLVE_HOST = 6
const TIMED_OUT = 28
const NOT_FOUND = 404
const LATENCY = 0.05

local lib = scurry.lib
local handler = null

local function inLowerCase(headers) {
    local lowered = {}
    foreach (name, value in headers || {}) lowered[name.tolower()] <- "" + value
    return lowered
}

// Passes a request to the agent's handler, and later its answer to `done`.
local function serve(method, target, headers, body, done) {
    if (handler == null) return done({ statuscode = NOT_FOUND, headers = {}, body = "" })
    local mark = target.find("?")
    local path = mark == null ? target : target.slice(0, mark)
    local request = {
        method = method,
        path = path == "" ? "/" : path,
        query = game.fieldsOf(mark == null ? "" : target.slice(mark + 1)),
        headers = inLowerCase(headers),
        body = body == null ? "" : game.bytesOf(body),
    }
    local response = scurry.make("HttpResponse")
    scurry.state(response).headers <- {}
    scurry.state(response).done <- done
    game.callIn(game.halfOn("agent"), handler, [request, response])
}

local function failure(status) {
    return { statuscode = status, headers = {}, body = "{}" }
}

local function send(request, done) {
    if (request.url.find(AGENT_URL) == 0) {
        serve(request.method, request.url.slice(AGENT_URL.len()), request.headers, request.body, done)
    } else {
        scurry.note("HTTP requests reach no network, and fail with status 6")
        done(failure(COULD_NOT_RESOLVE_HOST))
    }
}

local function prepare(method, url, headers, body) {
    local request = scurry.make("HttpRequest")
    scurry.state(request).sent <- { method = method, url = url, headers = headers, body = body }
    return request
}

scurry.implement("http", {
    request = prepare,
    get = @(url, headers) prepare("GET", url, headers, null),
    post = @(url, headers, body) prepare("POST", url, headers, body),
    put = @(url, headers, body) prepare("PUT", url, headers, body),
    httpdelete = @(url, headers) prepare("DELETE", url, headers, null),
    agenturl = @() AGENT_URL,
    onrequest = function(callback) { handler = callback },
})

scurry.implement("HttpRequest", {
    function sendsync() {
        local answer = failure(TIMED_OUT)
        scurry.spend(LATENCY)
        send(scurry.state(this).sent, @(response) answer = response)
        return answer
    }

    function sendasync(done) {
        local state = scurry.state(this)
        local agent = game.current()
        local function answer(response) {
            if (!("isCancelled" in state)) done(response)
        }
        game.later(agent, LATENCY, @() send(state.sent, @(response) game.later(agent, LATENCY, answer, [response])))
    }

    function cancel() {
        scurry.state(this).isCancelled <- true
    }
})

scurry.implement("HttpResponse", {
    function header(name, value) {
        local state = scurry.state(this)
        if ("headers" in state) state.headers[name.tolower()] <- "" + value
    }

    // Only the first answer counts. One that --call made up has nobody to go to.
    function send(status, body) {
        local state = scurry.state(this)
        if ("done" in state) {
            local done = delete state.done
            done({ statuscode = status, headers = state.headers, body = game.bytesOf(body == null ? "" : body) })
        }
        return 0
    }
})

scurry.console.request <- function(target = "/", method = "GET", body = "", headers = {}) {
    serve(method, target, headers, body, @(answer) lib.print(answer.statuscode + " " + answer.body + "\n"))
}
