class Bus {
    listeners = null

    constructor() { listeners = [] }

    function subscribe(listener) { listeners.append(listener) }

    function fire(event, detail) {
        foreach (listener in listeners) {
            local handler = "on" + event
            if (handler in listener) listener[handler](detail)
        }
    }

    function send(target, method, detail) { target[method](detail) }
}
