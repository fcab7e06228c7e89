/**
 * The options of a layout or plugin. The frontend looks for a class of this name.
 * @callback
 * @typedef
 */
class UserConfig {}
