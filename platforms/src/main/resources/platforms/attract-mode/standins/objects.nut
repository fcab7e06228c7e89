// What a layout draws. Nothing is rendered: an object only keeps what it is told.

local fe = scurry.declared("fe")
local drawn = []

// No picture is opened, so each has this size.
local texture = { width = 640, height = 480 }

fe.layout.width = ::ScreenWidth.tofloat()
fe.layout.height = ::ScreenHeight.tofloat()
fe.layout.page_size = 5
fe.layout.grid = Grid.Pixel

local monitor = scurry.make("FeMonitor")
monitor.width = ::ScreenWidth
monitor.height = ::ScreenHeight
fe.monitors.append(monitor)

fe.plugin.setdelegate({ grid = Grid.Pixel, grid_uniform = true, pixel_snap = false })

local function listProperties(type) {
    local getters = {}
    local setters = {}
    foreach (name, value in type) {
        local property = name
        if (typeof value != "function" && name.find("__") != 0) {
            getters[name] <- @() this[property]
            setters[name] <- @(value) this[property] = value
        }
    }
    type.rawnewmember("__getTable", getters, null, true)
    type.rawnewmember("__setTable", setters, null, true)
}

foreach (type in [fe.Image, fe.Text, fe.ListBox, fe.Rectangle])
    listProperties(type)

local function place(object, x, y, width = null, height = null) {
    object.x = x.tofloat()
    object.y = y.tofloat()
    if (width != null) {
        object.width = width.tofloat()
        object.height = height.tofloat()
    }
}

local function add(parent, className, type, x, y, width, height) {
    local object = scurry.make(className)
    object.type = type
    object.grid = fe.layout.grid
    place(object, x, y, width, height)
    drawn.append(object)
    if (!(parent instanceof fe.Image))
        fe.obj.append(object)
    return object
}

local function addImage(parent, type, size, x, y, width, height) {
    local image = add(parent, "FeImage", type, x, y, width, height)
    image.auto_width = width == 0
    image.auto_height = height == 0
    image.texture_width = size.width.tointeger()
    image.texture_height = size.height.tointeger()
    image.subimg_width = size.width.tofloat()
    image.subimg_height = size.height.tofloat()
    place(image, x, y, width || size.width, height || size.height)
    image.sample_aspect_ratio = 1.0
    image.trigger = Transition.ToNewSelection
    image.smooth = true
    image.volume = 100.0
    image.fft = image.fft_left = image.fft_right = scurry.lib.array(image.fft_bands, 0.0)
    return image
}

local adders = {
    function add_image(name, x = 0, y = 0, width = 0, height = 0) {
        local image = addImage(this, Type.Image, texture, x, y, width, height)
        image.file_name = name
        image.magic = name.find("[") != null
        return image
    }

    function add_artwork(label, x = 0, y = 0, width = 0, height = 0) {
        local image = addImage(this, Type.Artwork, texture, x, y, width, height)
        image.file_name = fe.get_art(label)
        scurry.state(image).label <- label
        return image
    }

    function add_surface(...) {
        local box = vargv.len() == 2 ? [0, 0, vargv[0], vargv[1]] : vargv
        local size = { width = box[box.len() - 2], height = box.top() }
        return addImage(this, Type.Surface, size, box[0], box[1], box[2], box[3])
    }

    function add_clone(original) {
        local image = add(this, "FeImage", Type.Image, 0, 0, 0, 0)
        foreach (name, getter in fe.Image.__getTable)
            image[name] = original[name]
        return image
    }

    function add_text(message, x, y, width, height) {
        local text = add(this, "FeText", Type.Text, x, y, width, height)
        text.msg = text.msg_wrapped = message.tostring()
        text.magic = text.msg.find("[") != null
        text.align = Align.Centre
        text.lines = text.lines_total = 1
        text.glyph_size = text.line_height = text.msg_height = text.height
        text.msg_width = text.width / 2
        return text
    }

    function add_listbox(x, y, width, height) {
        local box = add(this, "FeListBox", Type.Listbox, x, y, width, height)
        box.list_size = fe.list.size
        box.glyph_size = box.row_height = box.height / box.rows
        return box
    }

    add_rectangle = @(x, y, width, height) add(this, "FeRectangle", Type.Rectangle, x, y, width, height)
}

foreach (owner in ["fe", "FeImage", "FePresentableParent"])
    scurry.implement(owner, adders)

// After the selection moves, art follows it and the functions in tokens are called.
game.refresh <- function() {
    foreach (object in clone drawn) {
        local fill = @(text) game.fillTokens("" + text, object.index_offset, object.filter_offset)
        if ("label" in scurry.state(object))
            object.file_name = fe.get_art(scurry.state(object).label, object.index_offset, object.filter_offset)
        else if (object instanceof fe.Image)
            fill(object.file_name)
        else if (object instanceof fe.Text)
            object.msg_wrapped = fill(object.msg)
        else if (object instanceof fe.ListBox)
            fill(object.format_string)
    }
}

local function setter(...) {
    local properties = vargv
    return function(...) {
        foreach (index, value in vargv)
            this[properties[index]] = typeof this[properties[index]] == "integer" ? value.tointeger() : value.tofloat()
    }
}

// Giving a background a colour also makes it show.
local function colourSetter(prefix) {
    local set = setter(prefix + "red", prefix + "green", prefix + "blue", prefix + "alpha")
    return function(red, green, blue, alpha = null) {
        local kept = this[prefix + "alpha"]
        set.call(this, red, green, blue, alpha != null ? alpha : kept == 0 && prefix != "" ? 255 : kept)
    }
}

local pointSetter = @(name) setter(name + "_x", name + "_y")
local edgeSetter = @(name) setter(name + "_left", name + "_top", name + "_right", name + "_bottom")

local setters = {
    set_pos = setter("x", "y", "width", "height")
    set_origin = pointSetter("rotation_origin")
    set_border = edgeSetter("border")
    set_padding = edgeSetter("padding")
    set_rgb = colourSetter("")
    rawset_index_offset = setter("index_offset")
    rawset_filter_offset = setter("filter_offset")
}
foreach (name in ["anchor", "fit_anchor", "transform_origin", "rotation_origin", "corner_radius", "corner_ratio"])
    setters["set_" + name] <- pointSetter(name)
foreach (name in ["bg", "bg_outline", "outline", "sel", "selbg", "sel_bg", "sel_outline"])
    setters["set_" + name + "_rgb"] <- colourSetter(name + "_")

foreach (owner in ["FePresentable", "FeImage", "FeText", "FeListBox", "FeRectangle"]) {
    foreach (name, body in setters) {
        if (scurry.declared(owner + "." + name) != null)
            scurry.implement(owner, { [name] = body })
    }
}

scurry.implement("FeImage", {
    function swap(other) {
        local mine = file_name
        file_name = other.file_name
        other.file_name = mine
    }
})

local function addSound(className, name) {
    local sound = scurry.make(className)
    sound.file_name = name
    sound.volume = 100.0
    return sound
}

local function addShader(type) {
    local shader = scurry.make("FeShader")
    shader.type = type
    return shader
}

scurry.implement("fe", {
    add_sound = @(name) addSound("FeSound", name)
    add_shader = addShader
    compile_shader = addShader

    function add_music(name) {
        local music = addSound("FeMusic", name)
        music.fft = music.fft_left = music.fft_right = scurry.lib.array(music.fft_bands, 0.0)
        return music
    }
})
