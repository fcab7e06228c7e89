// Translated text, numbers as text, and saving. The language is English.

local lib = scurry.lib
local translations = null

local function replace(text, old, replacement) {
  local result = "", from = 0
  for (local at; (at = text.find(old, from)) != null; from = at + old.len()) result += text.slice(from, at) + replacement
  return result + text.slice(from)
}

// A .tab file has a text and its translation on alternate lines. It may start with a mark that says it is UTF-8.
local function readTranslations() {
  local found = {}
  foreach (path in scurry.list(game.folder)) {
    if (!lib.endswith(path, "/en.tab") && !lib.endswith(path, ".en.tab")) continue
    local text = scurry.read(path) || ""
    foreach (mark in ["\xEF\xBB\xBF", "\xC2\xA7"]) text = lib.startswith(text, mark) ? text.slice(mark.len()) : text
    local lines = lib.split(replace(text, "\r", ""), "\n").filter(@(i, line) !lib.startswith(line, "#"))
    for (local i = 0; i + 1 < lines.len(); i += 2) found[replace(lines[i], "\\n", "\n")] <- replace(lines[i + 1], "\\n", "\n")
  }
  return found
}

local function translate(original) {
  if (translations == null) translations = readTranslations()
  local text = "" + original
  return text in translations ? translations[text] : text
}

local languageFile = @(name) scurry.read(game.folder + "/en/" + name) || scurry.read(game.folder + "/" + name) || ""

local function grouped(value, decimals) {
  local text = lib.format("%." + decimals + "f", value)
  if (typeof value == "integer" && decimals == 0) text = value.tostring()
  local first = value < 0 ? 1 : 0
  for (local at = (text.find(".") || text.len()) - 3; at > first; at -= 3) text = text.slice(0, at) + "," + text.slice(at)
  return text
}

local months = lib.split("January February March April May June July August September October November December", " ")

scurry.implement({
  translate = translate,
  load_language_file = languageFile,
  integer_to_string = @(value) grouped(value, 0),
  double_to_string = grouped,
  money_to_string = @(value) grouped(value, 0) + "$",
  get_month_name = @(month) months[month % 12],
  difftick_to_string = @(ticks) ticks / 1000 + " s",
  get_tool_key = @() "",
  get_pakset_name = @() "pak64 124.5",
  get_version_number = @() "124.5.1 Nightly",
})

local function setUp(text, source) {
  scurry.state(text).source <- source
  scurry.state(text).values <- {}
}

scurry.implement("ttext", {
  function constructor(source) { setUp(this, source) }
  function _set(name, value) { scurry.state(this).values[name] <- value }
  get_translated_text = @() translate(scurry.state(this).source),

  // In one pass, so that braces in a value stay as they are.
  function _tostring() {
    local text = this.get_translated_text(), values = scurry.state(this).values, result = "", from = 0
    for (local open = text.find("{"); open != null; open = text.find("{", open + 1)) {
      local close = text.find("}", open), name = close == null ? "" : text.slice(open + 1, close)
      if (!(name in values)) continue
      result += text.slice(from, open) + values[name]
      from = close + 1
    }
    return result + text.slice(from)
  }
})

scurry.implement("ttextfile", {
  function constructor(name) { setUp(this, this.file = name) }
  get_translated_text = @() languageFile(this.file),
})

local isIdentifier = @(text) lib.regexp(@"[A-Za-z_]\w*").match(text)

local codeOf
codeOf = function(value, indent, parents) {
  local kind = lib.type(value)
  if (kind == "weakref") return codeOf(value.ref(), indent, parents)
  if (kind == "string") return "@\"" + replace(value, "\"", "\"\"") + "\""
  if (kind == "integer" || kind == "float" || kind == "bool") return value.tostring()
  if (kind == "instance") return "_save" in value ? value._save() : "\"unknown(" + typeof value + ")\""
  if ((kind != "table" && kind != "array") || parents.find(value) != null) return "null"
  local code = "", within = [value].extend(parents)
  foreach (key, element in value) {
    local isWord = typeof key == "string" && isIdentifier(key)
    local label = kind == "array" ? "" : (isWord ? key : "[" + codeOf(key, indent, within) + "]") + " = "
    code += indent + label + codeOf(element, indent + "\t", within) + ",\n"
  }
  return (kind == "array" ? "[\n" : "{\n") + code + indent.slice(0, -1) + (kind == "array" ? "]" : "}")
}

scurry.implement({
  is_identifier = isIdentifier,
  recursive_save = @(value, indent, parents) codeOf(value, indent == "" ? "\t" : indent, parents.filter(@(i, each) each != value)) + "\n",
  save = @() "persistent = " + codeOf(::persistent, "\t", []) + "\n",
})
