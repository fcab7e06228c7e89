// `include`, what a script gets unless it defines its own, and the order in which the game calls it.

const STEPS_BETWEEN_TEXTS = 100

local api = game.api
local root = scurry.lib.getroottable()
local tabs = ["about", "info", "goal", "rule", "result", "debug"]

// The game's own toolkit for recorded tools. Its steps are checked, and build nothing.
local toolkit = {
  init = function(player) {
    root.player <- player
    root.hm_build()
    return true
  },
}

local function provide(defaults) {
  foreach (name, value in defaults) root[name] <- value
}

scurry.implement({
  function include(name) {
    local path = game.folder + "/" + name + ".nut"
    if (!scurry.exists(path)) path = scurry.resolve(name + ".nut", game.folder)
    if (path != null) scurry.load(path).call(root)
    else if (name.find("hm_toolkit") == 0) provide(toolkit)
    else throw "cannot include '" + name + "': there is no " + name + ".nut in " + game.folder
  }
})

// Older scripts leave out the last parameters, which the game then leaves out too.
local function call(name, ...) {
  if (!(name in root)) return null
  local infos = root[name].getinfos()
  local count = infos.native || infos.varargs ? vargv.len() : infos.parameters.len() - 1
  return root[name].acall([root].extend(vargv.slice(0, count < vargv.len() ? count : vargv.len())))
}

// The game queues its calls, so none begins while another sleeps.
local function keepCalling(step) {
  local month = game.month(), count = 0, again
  again = function() {
    while (month < game.month()) {
      call("new_month")
      if (++month % 12 == 0) call("new_year")
    }
    step(count++)
    scurry.after(game.secondsPerStep, again)
  }
  scurry.after(0, again)
}

local function prepareScenario() {
  root.all_waytypes = ["road", "rail", "water", "monorail", "maglev", "tram", "narrowgauge", "air", "power"].map(@(name) api["wt_" + name])
  root.map.editing_tools = [
    "tool_add_city", "tool_change_city_size", "tool_land_chain", "tool_city_chain", "tool_build_factory", "tool_link_factory",
    "tool_lock_game", "tool_build_cityroad", "tool_increase_industry", "tool_step_year", "tool_fill_trees",
    "tool_set_traffic_level", "dialog_edit_factory", "dialog_edit_attraction", "dialog_edit_house", "dialog_edit_tree",
    "dialog_enlarge_map",
  ].map(@(name) api[name])
  root.scenario.forbidden_tools = [api.tool_switch_player].extend(root.map.editing_tools)
  foreach (tab in tabs) root["get_" + tab + "_text"] <- @(player) ""
  provide({
    start = @() null,
    resume_game = @() root.start(),
    get_map_file = @() root.map.file,
    get_api_version = @() root.scenario.api,
    get_short_description = @(player) root.scenario.short_description,
    is_tool_allowed = @(player, tool, waytype, name) player == 1 || root.scenario.forbidden_tools.find(tool) == null,
    is_work_allowed_here = @(player, tool, name, place, details) null,
    is_schedule_allowed = @(player, schedule) null,
  })
}

local function showTexts() {
  foreach (tab in tabs) (call("get_" + tab + "_text", 0) || "").tostring()
}

// What a scenario gets by naming an older version in `scenario.api`.
local function useApiVersion(version) {
  if (version == "*" || typeof version != "string" || version.tofloat() > 120.15) return
  local current = root.gui.add_message
  root.gui.add_message = @(text) current(api.player_x(-1), text)
  api.player_x.is_active <- @() this.is_valid()
}

local ways = {
  scenario = {
    function begin() {
      call("get_map_file")
      useApiVersion(call("get_api_version"))
      call("start")
      game.expectsMore = false
    }

    function play() {
      local isDecided = {}
      keepCalling(function(step) {
        foreach (number in game.players.keys()) {
          local percentage = number in isDecided || number == api.player_all ? null : call("is_scenario_completed", number)
          if (percentage == null || (percentage >= 0 && percentage < 100)) continue
          isDecided[number] <- true
          scurry.note("player " + number + " has " + (percentage < 0 ? "lost" : "won") + " the scenario")
        }
        if (step % STEPS_BETWEEN_TEXTS == 0) showTexts()
      })
    }
  },

  ai = {
    begin = @() call("start", game.ownNumber),
    play = @() keepCalling(@(step) call("step")),
  },

  // One click, or two if the tool takes two.
  tool = {
    begin = @() call("init", api.player_x(0)),

    function play() {
      local player = api.player_x(0), first = api.coord3d(30, 30, 0), second = api.coord3d(34, 30, 0), error = null
      if ("do_work" in root) {
        call("is_valid_pos", player, first, api.coord3d(-1, -1, -1))
        call("is_valid_pos", player, second, first)
        call("mark_tiles", player, first, second, 0)
        error = call("do_work", player, first, second, 0)
      } else {
        error = call("work", player, first, 0)
      }
      if (error != null) scurry.note("the tool answered: " + error)
      call("step")
      call("exit", player)
    }
  },
}

if ("scenario" in root) prepareScenario()

scurry.onStart(function(file) {
  if (game.entry.path == null) return
  local way = ways[game.entry.kind]
  scurry.load(game.entry.path).call(root)
  if (way.begin() != false && scurry.call == null) scurry.after(0, way.play)
})
