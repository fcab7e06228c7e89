// The queue of events.

local events = []
local Event = game.api("Event")

// The event AIEventCompanyNew is of the type ET_COMPANY_NEW.
local types = {}
foreach (constant, type in Event) {
  local words = scurry.lib.split(constant, "_"), joined = ""
  foreach (word in words.slice(1)) joined += word
  if (words[0] == "ET") types[joined] <- type
}

// Queues an event, such as `raise("CompanyNew", { GetCompanyID = 0 })`.
game.raise <- function(name, answers = {}) {
  if (!(name.toupper() in types) || game.api("Event" + name) == null) throw "there is no " + game.prefix + "Event" + name
  local event = scurry.make(game.prefix + "Event" + name), bodies = { Convert = @(event) event }
  local answering = @(getter) @() scurry.state(this).answers[getter]
  foreach (getter, _ in answers) bodies[getter] <- answering(getter)
  game.implement("Event" + name, bodies)
  scurry.state(event).type <- types[name.toupper()]
  scurry.state(event).answers <- answers
  events.append(event)
}

scurry.console.fire <- game.raise

game.implement("Event", { GetEventType = @() "type" in scurry.state(this) ? scurry.state(this).type : Event.ET_INVALID })
game.implement("EventController", {
  IsEventWaiting = @() events.len() > 0,
  GetNextEvent = @() events.len() > 0 ? events.remove(0) : null,
})
