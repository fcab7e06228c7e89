// Plays the library Promise, for a project that has no copy of it.

local Promise = null

// An item of a list is a promise, or a function that makes one.
local function start(item) {
    return Promise.resolve(typeof item == "function" ? item() : item)
}

Promise = class {
    outcome = null
    waiting = null

    constructor(action) {
        waiting = []
        try {
            action(_fulfil.bindenv(this), _refuse.bindenv(this))
        } catch (error) {
            _refuse(error)
        }
    }

    function then(onSuccess = null, onFailure = null) {
        local source = this
        return Promise(function(resolve, reject) {
            source._await(function(isSuccess, value) {
                local handler = isSuccess ? onSuccess : onFailure
                try {
                    if (handler != null) resolve(handler(value))
                    else if (isSuccess) resolve(value)
                    else reject(value)
                } catch (error) {
                    reject(error)
                }
            })
        })
    }

    function fail(onFailure) {
        return then(null, onFailure)
    }

    function finally(always) {
        return then(always, always)
    }

    static function resolve(value = null) {
        return Promise(@(resolve, reject) resolve(value))
    }

    static function reject(reason = null) {
        return Promise(@(resolve, reject) reject(reason))
    }

    static function all(items) {
        local promises = items.map(start)
        local values = []
        return Promise(function(resolve, reject) {
            foreach (promise in promises) promise.fail(reject)
            local collect = @(promise) @() promise.then(@(value) values.append(value))
            Promise.serial(promises.map(collect)).then(@(last) resolve(values))
        })
    }

    static function race(items) {
        return Promise(function(resolve, reject) {
            foreach (item in items) start(item).then(resolve, reject)
        })
    }

    static function serial(items) {
        local next = 0
        return Promise.loop(@() next < items.len(), @() start(items[next++]))
    }

    static function loop(goesOn, step) {
        local turn = null
        turn = @(last) goesOn() ? start(step).then(turn) : last
        return Promise.resolve().then(turn)
    }

    function _fulfil(value = null) {
        if (typeof value == "instance" && "then" in value) value.then(_fulfil.bindenv(this), _refuse.bindenv(this))
        else _settle(true, value)
    }

    function _refuse(reason = null) {
        _settle(false, reason)
    }

    function _settle(isSuccess, value) {
        if (outcome != null) return
        outcome = [isSuccess, value]
        foreach (listener in waiting) _await(listener)
    }

    function _await(listener) {
        if (outcome == null) waiting.append(listener)
        else game.later(game.current(), 0, listener, outcome)
    }
}

game.Promise <- Promise
