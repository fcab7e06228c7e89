// Written by `./bench import-battle-brothers`. The words are in tools/src/main/resources/importers.
/** @partial */

/** Modding Standards & Utilities, a library that many mods build on. */
MSU <- {
  /** @type {string} */
  Version = null,

  /** @type {string} */
  ID = null,

  /** @type {string} */
  Name = null,

  Class = {
    Enum = class {
      /** @param {any} array */
      constructor(array = null);

      /** @param {any} key */
      function add(key);

      /** @param {any} array */
      function addArray(array);

      /**
       * @param {any} value
       * @returns {any}
       */
      function getKeyForValue(value);

      /** @returns {any} */
      function len();

      /**
       * @param {any} value
       * @returns {any}
       */
      function contains(value);
    },

    OrderedMap = class {
      /** @type {any} */
      Array = null

      /** @type {any} */
      Table = null

      /** @type {any} */
      NextICache = null

      /** @param {any} table */
      constructor(table = null);

      /** @returns {any} */
      function toTable();

      /**
       * @param {any} table
       * @param {any} overwrite
       */
      function addTable(table, overwrite = null);

      /** @param {any} function_ */
      function sort(function_);

      function reverse();
      function clear();
      function shuffle();

      /** @returns {any} */
      function len();

      /**
       * @param {any} key
       * @returns {any}
       */
      function contains(key);

      /** @param {any} function_ */
      function apply(function_);

      /**
       * @param {any} function_
       * @returns {any}
       */
      function filter(function_);

      /**
       * @param {any} function_
       * @returns {any}
       */
      function map(function_);

      /** @returns {any} */
      function values();

      /** @returns {any} */
      function keys();

      /** @param {any} out */
      function onSerialize(out);

      /** @param {any} in_ */
      function onDeserialize(in_);
    },

    Timer = class {
      /** @type {any} */
      ID = null

      /** @type {any} */
      Start = null

      /** @type {any} */
      PauseStart = null

      /** @type {any} */
      PauseIncrement = null

      /** @param {any} id */
      constructor(id);

      /** @returns {any} */
      function silentGet();

      /**
       * @param {any} msg
       * @param {any} stop
       * @returns {any}
       */
      function get(msg = null, stop = null);

      function pause();
      function unpause();

      /**
       * @param {any} msg
       * @returns {any}
       */
      function stop(msg = null);

      /** @returns {any} */
      function silentStop();
    },

    /** Items to draw from at random, each with its weight. */
    WeightedContainer = class {
      /** @type {any} */
      Total = null

      /** @type {any} */
      Table = null

      /** @type {any} */
      Forced = null

      /** @type {any} */
      NextIItems = null

      /** @type {any} */
      NextIIndex = null

      /** @param {any} array */
      constructor(array = null);

      /**
       * @param {any} itemsOnly
       * @returns {any}
       */
      function toArray(itemsOnly = null);

      /** @param {any} array */
      function addArray(array);

      /** @param {any} otherContainer */
      function merge(otherContainer);

      /**
       * @param {any} weight
       * @param {any} array
       * @returns {any}
       */
      function addMany(weight, array);

      /**
       * @param {any} item
       * @param {any} weight
       */
      function add(item, weight = null);

      /** @param {any} item */
      function remove(item);

      /**
       * @param {any} item
       * @returns {any}
       */
      function contains(item);

      /**
       * @param {any} item
       * @param {any} exclude
       * @returns {any}
       */
      function getProbability(item, exclude = null);

      /**
       * @param {any} item
       * @returns {any}
       */
      function getWeight(item);

      /**
       * @param {any} item
       * @param {any} weight
       */
      function setWeight(item, weight);

      /** @param {any} function_ */
      function apply(function_);

      /**
       * @param {any} function_
       * @returns {any}
       */
      function map(function_);

      /**
       * @param {any} function_
       * @returns {any}
       */
      function filter(function_);

      function clear();

      /** @returns {any} */
      function max();

      /**
       * @param {any} exclude
       * @returns {any}
       */
      function rand(exclude = null);

      /**
       * Draws an item.
       * @param {any} exclude
       * @returns {any}
       */
      function roll(exclude = null);

      /**
       * @param {any} chance
       * @param {any} exclude
       * @returns {any}
       */
      function rollChance(chance, exclude = null);

      /** @returns {any} */
      function len();

      /** @param {any} out */
      function onSerialize(out);

      /** @param {any} in_ */
      function onDeserialize(in_);

      /**
       * @param {any} item
       * @param {any} newWeight
       */
      function updateWeight(item, newWeight);

      /**
       * @param {any} exclude
       * @returns {any}
       */
      function getTotal(exclude = null);
    },

    DamageType = class extends MSU.Class.WeightedContainer {
      /** @param {any} skill */
      function setSkill(skill);

      function doInit();
    },

    DebugModAddon = class extends MSU.Class.SystemModAddon {
      function enable();
      function disable();

      /**
       * @param {any} flagID
       * @param {any} flagBool
       */
      function setFlag(flagID, flagBool);

      /** @param {any} flagTable */
      function setFlags(flagTable);

      /**
       * @param {any} flagID
       * @returns {bool}
       */
      function isEnabled(flagID = null);

      /**
       * @param {any} text
       * @param {any} flagID
       */
      function printLog(text, flagID = null);

      /**
       * @param {any} text
       * @param {any} flagID
       */
      function printWarning(text, flagID = null);

      /**
       * @param {any} text
       * @param {any} flagID
       */
      function printError(text, flagID = null);

      /**
       * @param {any} text
       * @param {any} newState
       */
      function addPopupMessage(text, newState = null);
    },

    DebugSystem = class extends MSU.Class.System {
      /** @type {any} */
      Mods = null

      /** @type {any} */
      FullDebug = null

      LogType = {
        Info = 1,
        Warning = 2,
        Error = 3,
      }

      /** @type {string} */
      DefaultFlag = null

      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /**
       * @param {any} modID
       * @param {any} flagID
       * @param {any} flagBool
       */
      function setFlag(modID, flagID, flagBool);

      /**
       * @param {any} modID
       * @param {any} flagTable
       */
      function setFlags(modID, flagTable);

      /**
       * @param {any} modID
       * @param {any} bool
       */
      function setAllFlags(modID, bool);

      /**
       * @param {any} modID
       * @param {any} flagID
       * @returns {bool}
       */
      function isEnabledForMod(modID, flagID = null);

      /** @returns {bool} */
      function isFullDebug();

      /** @param {any} bool */
      function setFullDebug(bool);

      /**
       * @param {any} printText
       * @param {any} modID
       * @param {any} logType
       * @param {any} flagID
       */
      function print(printText, modID, logType, flagID = null);

      /** @param {any} info */
      function addPopupMessage(info);
    },

    AbstractKeybind = class {
      /** @type {any} */
      KeyCombinations = null

      /** @type {any} */
      Mod = null

      /** @type {any} */
      ID = null

      /** @type {any} */
      Name = null

      /** @type {any} */
      Description = null

      /**
       * @param {any} modID
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} name
       */
      constructor(modID, id, keyCombinations, name = null);

      /** @param {any} description */
      function setDescription(description);

      /** @returns {any} */
      function getDescription();

      /** @returns {any} */
      function getKeyCombinations();

      /** @returns {any} */
      function getRawKeyCombinations();

      /** @returns {any} */
      function getID();

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getMod();

      /** @returns {any} */
      function makeSetting();

      /** @returns {any} */
      function tostring();
    },

    KeybindJS = class extends MSU.Class.AbstractKeybind {
      /**
       * @param {any} modID
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} name
       */
      constructor(modID, id, keyCombinations, name = null);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);
    },

    KeybindSQ = class extends MSU.Class.AbstractKeybind {
      /** @type {any} */
      Function = null

      /** @type {any} */
      State = null

      /** @type {any} */
      KeyState = null

      BypassInputDenied = false

      /**
       * @param {any} modID
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} state
       * @param {any} function_
       * @param {any} name
       * @param {any} keyState
       */
      constructor(modID, id, keyCombinations, state, function_, name = null, keyState = null);

      /** @param {any} bool */
      function setBypassInputDenied(bool);

      /** @returns {any} */
      function getState();

      /**
       * @param {any} state
       * @returns {bool}
       */
      function hasState(state);

      /**
       * @param {any} keyState
       * @returns {any}
       */
      function callOnKeyState(keyState);

      /** @returns {any} */
      function getKeyState();

      /** @param {any} function_ */
      function setFunction(function_);

      /**
       * @param {any} environment
       * @returns {any}
       */
      function call(environment);

      /** @returns {any} */
      function tostring();
    },

    KeybindSQPassive = class extends MSU.Class.AbstractKeybind {},

    KeybindsModAddon = class extends MSU.Class.SystemModAddon {
      /**
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} state
       * @param {any} function_
       * @param {any} name
       * @param {any} keyState
       * @param {any} description
       * @returns {any}
       */
      function addSQKeybind(id, keyCombinations, state, function_, name = null, keyState = null, description = null);

      /**
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addJSKeybind(id, keyCombinations, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} keyCombinations
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addPassiveKeybind(id, keyCombinations, name = null, description = null);

      /**
       * @param {any} id
       * @returns {bool}
       */
      function isKeybindPressed(id);

      /** @param {any} id */
      function addDivider(id);

      /**
       * @param {any} id
       * @param {any} name
       */
      function addTitle(id, name);

      /**
       * @param {any} id
       * @param {any} keyCombinations
       */
      function update(id, keyCombinations);
    },

    KeybindsSystem = class extends MSU.Class.System {
      /** @type {any} */
      KeybindsByKey = null

      /** @type {any} */
      KeybindsByMod = null

      /** @type {any} */
      KeybindsForJS = null

      /** @type {any} */
      PressedKeys = null

      KeysChanged = false
      InputDenied = false
      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /**
       * @param {any} keybind
       * @param {any} makeSetting
       * @returns {any}
       */
      function add(keybind, makeSetting = null);

      /**
       * @param {any} modID
       * @param {any} id
       * @returns {any}
       */
      function remove(modID, id);

      /**
       * @param {any} modID
       * @param {any} id
       */
      function update(modID, id);

      /**
       * @param {any} key
       * @param {any} environment
       * @param {any} state
       * @param {any} keyState
       * @returns {any}
       */
      function call(key, environment, state, keyState);

      /** @param {any} keybind */
      function addKeybindSetting(keybind);

      /** @returns {any} */
      function getJSKeybinds();

      /**
       * @param {any} key
       * @param {any} environment
       * @param {any} state
       * @returns {any}
       */
      function onKeyInput(key, environment, state);

      /** @param {any} _ */
      function frameUpdate(_ = null);

      /**
       * @param {any} mouse
       * @param {any} environment
       * @param {any} state
       * @returns {any}
       */
      function onMouseInput(mouse, environment, state);

      /**
       * @param {any} key
       * @param {any} environment
       * @param {any} state
       * @param {any} keyAsString
       * @param {any} keyState
       * @returns {any}
       */
      function onInput(key, environment, state, keyAsString, keyState);

      /**
       * @param {any} key
       * @returns {bool}
       */
      function isKeyStateContinuous(key);

      /**
       * @param {any} modID
       * @param {any} id
       * @returns {bool}
       */
      function isKeybindPressed(modID, id);

      function importPersistentSettings();

      /**
       * @param {any} modID
       * @param {any} id
       * @param {any} keyCombinations
       */
      function updateFromPersistence(modID, id, keyCombinations);
    },

    /** A mod's way to MSU's settings, keys, tooltips and logs. */
    Mod = class {
      /** @type {any} */
      ID = null

      /** @type {any} */
      Name = null

      /** @type {any} */
      Version = null

      /** @type {any} */
      PreRelease = null

      /** @type {any} */
      Metadata = null

      /** @type {any} */
      Debug = null

      /** @type {any} */
      Keybinds = null

      /** @type {any} */
      ModSettings = null

      /** @type {any} */
      Registry = null

      /** @type {any} */
      Serialization = null

      /** @type {any} */
      PersistentData = null

      /** @type {any} */
      Tooltips = null

      /**
       * @param {any} id
       * @param {any} version
       * @param {any} name
       */
      constructor(id, version, name = null);

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getID();

      /** @returns {any} */
      function getShortVersionString();

      /** @returns {any} */
      function getVersionString();

      /** @returns {any} */
      function tostring();
    },

    AbstractSetting = class extends MSU.Class.SettingsElement {
      /** @type {string} */
      Type = null

      /** @type {any} */
      Value = null

      /** @type {any} */
      BaseValue = null

      /** @type {any} */
      Locked = null

      /** @type {any} */
      LockReason = null

      /** @type {any} */
      BeforeChangeCallbacks = null

      /** @type {any} */
      AfterChangeCallbacks = null

      /** @type {any} */
      Persistence = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, name = null, description = null);

      /** @param {any} bool */
      function setPersistence(bool);

      /** @returns {any} */
      function getPersistence();

      /** @param {any} newValue */
      function onBeforeChangeCallback(newValue);

      /** @param {any} oldValue */
      function onAfterChangeCallback(oldValue);

      /** @param {any} callback */
      function addBeforeChangeCallback(callback);

      /** @param {any} callback */
      function addAfterChangeCallback(callback);

      function reset();

      /**
       * @param {any} value
       * @param {any} reset
       */
      function setBaseValue(value, reset = null);

      /**
       * @param {any} newValue
       * @param {any} updateJS
       * @param {any} updatePersistence
       * @param {any} updateBeforeChangeCallback
       * @param {any} force
       * @param {any} updateAfterChangeCallback
       * @returns {any}
       */
      function set(newValue, updateJS = null, updatePersistence = null, updateBeforeChangeCallback = null, force = null, updateAfterChangeCallback = null);

      /** @returns {any} */
      function getValue();

      /** @param {any} description */
      function setDescription(description);

      /** @returns {any} */
      function getDescription();

      /** @returns {bool} */
      function isLocked();

      /** @returns {any} */
      function getLockReason();

      /** @param {any} lockReason */
      function lock(lockReason = null);

      function unlock();

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /** @returns {any} */
      function getSerDeFlag();

      /** @param {any} out */
      function flagSerialize(out);

      /** @param {any} in_ */
      function flagDeserialize(in_);

      /** @returns {any} */
      function tostring();

      /** @param {any} callback */
      function addCallback(callback);
    },

    ArraySetting = class extends MSU.Class.AbstractSetting {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @param {any} lockLength
       */
      constructor(id, value, name = null, description = null, lockLength = null);

      /** @param {any} lockLength */
      function lockLength(lockLength);

      /** @returns {any} */
      function tostring();
    },

    BooleanSetting = class extends MSU.Class.AbstractSetting {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, name = null, description = null);

      /**
       * @param {any} newValue
       * @param {any} updateJS
       * @param {any} updatePersistence
       * @param {any} updateBeforeChangeCallback
       * @param {any} force
       * @param {any} updateAfterChangeCallback
       * @returns {any}
       */
      function set(newValue, updateJS = null, updatePersistence = null, updateBeforeChangeCallback = null, force = null, updateAfterChangeCallback = null);

      function toggle();
    },

    ButtonSetting = class extends MSU.Class.AbstractSetting {
      /** @type {string} */
      Type = null

      function onPressedCallback();

      /** @param {any} out */
      function flagSerialize(out);

      /** @param {any} in_ */
      function flagDeserialize(in_);

      function reset();
    },

    ColorPickerSetting = class extends MSU.Class.AbstractSetting {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, name = null, description = null);

      /** @returns {any} */
      function getValueAsTable();

      /** @returns {any} */
      function getValueAsRGBA();

      /** @returns {any} */
      function getValueAsHexString();

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /** @returns {any} */
      function tostring();
    },

    EnumSetting = class extends MSU.Class.AbstractSetting {
      /** @type {any} */
      Array = null

      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} array
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, array, name = null, description = null);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /** @returns {any} */
      function tostring();

      /** @param {any} in_ */
      function flagDeserialize(in_);
    },

    KeybindSetting = class extends MSU.Class.StringSetting {
      /** @type {string} */
      Type = null
    },

    RangeSetting = class extends MSU.Class.AbstractSetting {
      /** @type {any} */
      Min = null

      /** @type {any} */
      Max = null

      /** @type {any} */
      Step = null

      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} min
       * @param {any} max
       * @param {any} step
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, min, max, step, name = null, description = null);

      /** @returns {any} */
      function getMin();

      /** @returns {any} */
      function getMax();

      /** @returns {any} */
      function getStep();

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /** @returns {any} */
      function tostring();
    },

    SettingsDivider = class extends MSU.Class.SettingsElement {
      /** @type {string} */
      Type = null

      /** @param {any} id */
      constructor(id);
    },

    SettingsSpacer = class extends MSU.Class.SettingsElement {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} width
       * @param {any} height
       */
      constructor(id, width, height);
    },

    SettingsTitle = class extends MSU.Class.SettingsElement {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} name
       * @param {any} description
       */
      constructor(id, name = null, description = null);
    },

    StringSetting = class extends MSU.Class.AbstractSetting {
      /** @type {string} */
      Type = null

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       */
      constructor(id, value, name = null, description = null);

      /**
       * @param {any} newValue
       * @param {any} updateJS
       * @param {any} updatePersistence
       * @param {any} updateBeforeChangeCallback
       * @param {any} force
       * @param {any} updateAfterChangeCallback
       * @returns {any}
       */
      function set(newValue, updateJS = null, updatePersistence = null, updateBeforeChangeCallback = null, force = null, updateAfterChangeCallback = null);
    },

    ModSettingsModAddon = class extends MSU.Class.SystemModAddon {
      /** @returns {any} */
      function getPanel();

      /**
       * @param {any} pageID
       * @returns {any}
       */
      function getPage(pageID);

      /**
       * @param {any} pageID
       * @param {any} pageName
       * @returns {any}
       */
      function addPage(pageID, pageName = null);

      /**
       * @param {any} settingID
       * @returns {any}
       */
      function getSetting(settingID);

      /**
       * @param {any} filter
       * @returns {any}
       */
      function getAllElementsAsArray(filter = null);

      /** @returns {any} */
      function resetSettings();

      /**
       * @param {any} settingID
       * @returns {bool}
       */
      function hasSetting(settingID);

      /**
       * @param {any} setting
       * @param {any} lockReason
       */
      function lockSetting(setting, lockReason);
    },

    ModSettingsSystem = class extends MSU.Class.System {
      /** @type {any} */
      Panels = null

      /** @type {any} */
      Locked = null

      /** @type {any} */
      Screen = null

      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /** @param {any} modPanel */
      function addPanel(modPanel);

      /**
       * @param {any} id
       * @returns {any}
       */
      function getPanel(id);

      /** @returns {any} */
      function getPanels();

      /**
       * @param {any} id
       * @returns {bool}
       */
      function hasPanel(id);

      /**
       * @param {any} filter
       * @returns {any}
       */
      function getAllElementsAsArray(filter = null);

      function finalize();

      /** @param {any} data */
      function updateSettingsFromJS(data);

      /** @param {any} data */
      function onSettingPressed(data);

      /**
       * @param {any} modID
       * @param {any} settingID
       * @param {any} value
       */
      function setSettingFromPersistence(modID, settingID, value);

      /** @param {any} data */
      function updateSettingFromJS(data);

      /**
       * @param {any} modID
       * @param {any} settingID
       * @param {any} value
       */
      function updateSettingInJS(modID, settingID, value);

      /**
       * @param {any} function_
       * @param {any} argsArray
       */
      function callPanelsFunction(function_, argsArray);

      /** @param {any} setting */
      function exportSettingToPersistentData(setting);

      /** @param {any} settings */
      function exportSettingsToPersistentData(settings);

      function importPersistentSettings();

      /** @param {any} out */
      function flagSerialize(out);

      /** @param {any} in_ */
      function flagDeserialize(in_);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /**
       * @param {any} flags
       * @returns {bool}
       */
      function isVisibleWithFlags(flags);

      /**
       * @param {any} key1
       * @param {any} mod1
       * @param {any} key2
       * @param {any} mod2
       * @returns {any}
       */
      function sortPanelsByName(key1, mod1, key2, mod2);
    },

    SettingsElement = class {
      /** @type {any} */
      Name = null

      /** @type {any} */
      ID = null

      /** @type {string} */
      Type = null

      /** @type {any} */
      Data = null

      /** @type {any} */
      Description = null

      /** @type {any} */
      Page = null

      /**
       * @param {any} id
       * @param {any} name
       * @param {any} description
       */
      constructor(id, name = null, description = null);

      /** @returns {any} */
      function getType();

      /** @param {any} page */
      function setPage(page);

      /** @returns {any} */
      function getPage();

      /** @returns {any} */
      function getPanelID();

      /** @returns {any} */
      function getMod();

      /** @param {any} description */
      function setDescription(description);

      /** @returns {any} */
      function getDescription();

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getID();

      /** @returns {any} */
      function getData();

      /**
       * @param {any} data
       * @returns {any}
       */
      function getTooltip(data);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function verifyFlags(flags);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);
    },

    SettingsPage = class {
      /** @type {any} */
      Name = null

      /** @type {any} */
      ID = null

      /** @type {any} */
      Settings = null

      /** @type {any} */
      Panel = null

      /**
       * @param {any} id
       * @param {any} name
       */
      constructor(id, name = null);

      /**
       * @param {any} element
       * @returns {any}
       */
      function addElement(element);

      /**
       * @param {any} id
       * @returns {any}
       */
      function addDivider(id);

      /**
       * @param {any} id
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addTitle(id, name, description = null);

      /**
       * @param {any} id
       * @param {any} width
       * @param {any} height
       * @returns {any}
       */
      function addSpacer(id, width, height);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addBooleanSetting(id, value, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addButtonSetting(id, value, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} array
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addEnumSetting(id, value, array, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} min
       * @param {any} max
       * @param {any} step
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addRangeSetting(id, value, min, max, step, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addStringSetting(id, value, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addColorPickerSetting(id, value, name = null, description = null);

      /**
       * @param {any} id
       * @param {any} value
       * @param {any} name
       * @param {any} description
       * @returns {any}
       */
      function addArraySetting(id, value, name = null, description = null);

      /** @param {any} panel */
      function setPanel(panel);

      /** @returns {any} */
      function getPanel();

      /** @returns {any} */
      function getPanelID();

      /** @returns {any} */
      function getMod();

      /** @returns {any} */
      function getID();

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getSettings();

      /**
       * @param {any} filter
       * @returns {any}
       */
      function getAllElementsAsArray(filter = null);

      function resetSettings();

      /**
       * @param {any} settingID
       * @returns {any}
       */
      function get(settingID);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function verifyFlags(flags);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);

      /** @returns {any} */
      function tostring();
    },

    SettingsPanel = class {
      /** @type {any} */
      Pages = null

      /** @type {any} */
      ID = null

      /** @type {any} */
      Name = null

      /** @type {any} */
      Mod = null

      Order = 1

      /**
       * @param {any} id
       * @param {any} name
       */
      constructor(id, name = null);

      /** @param {any} page */
      function addPage(page);

      /**
       * @param {any} filter
       * @returns {any}
       */
      function getAllElementsAsArray(filter = null);

      function resetSettings();

      /**
       * @param {any} settingID
       * @returns {any}
       */
      function getSetting(settingID);

      /**
       * @param {any} settingID
       * @returns {bool}
       */
      function hasSetting(settingID);

      /**
       * @param {any} pageID
       * @returns {bool}
       */
      function hasPage(pageID);

      /**
       * @param {any} pageID
       * @returns {any}
       */
      function getPage(pageID);

      /** @returns {any} */
      function getPages();

      /**
       * @param {any} flags
       * @returns {any}
       */
      function verifyFlags(flags);

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getID();

      /** @param {any} mod */
      function setMod(mod);

      /** @returns {any} */
      function getMod();

      /** @returns {any} */
      function getModID();

      /**
       * @param {any} function_
       * @param {any} argsArray
       */
      function callSettingsFunction(function_, argsArray);

      /** @param {any} out */
      function flagSerialize(out);

      /** @param {any} in_ */
      function flagDeserialize(in_);

      /**
       * @param {any} flags
       * @returns {any}
       */
      function getUIData(flags = null);
    },

    PersistentDataModAddon = class extends MSU.Class.SystemModAddon {
      /** @param {any} fileID */
      function loadFile(fileID);

      function loadAllFiles();

      /**
       * @param {any} fileID
       * @param {any} payload
       */
      function writeToLog(fileID, payload);

      /**
       * @param {any} filename
       * @param {any} data
       */
      function createFile(filename, data);

      /**
       * @param {any} filename
       * @returns {bool}
       */
      function hasFile(filename);

      /** @returns {any} */
      function getFiles();

      /** @param {any} filename */
      function deleteFile(filename);

      /**
       * @param {any} filename
       * @returns {any}
       */
      function readFile(filename);
    },

    PersistentDataSystem = class extends MSU.Class.System {
      /** @type {string} */
      FilePrefix = null

      /** @type {any} */
      Mods = null

      /** @type {string} */
      ModConfigPath = null

      /** @type {string} */
      Separator = null

      /** @type {any} */
      FilenameRegexp = null

      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /** @param {any} modID */
      function importModFiles(modID);

      /**
       * @param {any} modID
       * @param {any} reset
       */
      function addMod(modID, reset = null);

      /**
       * @param {any} modID
       * @returns {bool}
       */
      function hasMod(modID);

      /**
       * @param {any} modID
       * @returns {any}
       */
      function getMod(modID);

      /**
       * @param {any} modID
       * @param {any} fileID
       * @returns {any}
       */
      function loadFileForMod(modID, fileID);

      /** @param {any} fileID */
      function loadFileForEveryMod(fileID);

      /** @param {any} modID */
      function loadAllFilesForMod(modID);

      /**
       * @param {any} fileID
       * @param {any} modID
       * @param {any} payload
       */
      function writeToLog(fileID, modID, payload);

      /**
       * @param {any} filename
       * @param {any} dataArray
       */
      function createFile(filename, dataArray);

      /** @param {any} filename */
      function validateFilename(filename);

      /**
       * @param {any} filename
       * @returns {bool}
       */
      function hasFile(filename);

      /**
       * @param {any} filename
       * @returns {any}
       */
      function readFile(filename);
    },

    ModSource = class {
      /** @type {any} */
      ModSourceDomain = null

      /** @type {any} */
      Regex = null

      /** @type {string} */
      BadURLMessage = null

      /** @type {any} */
      Icon = null

      /**
       * @param {any} url
       * @param {any} opts
       */
      constructor(url, opts = null);

      /** @returns {any} */
      function getUpdateURL();

      /** @returns {any} */
      function getURL();

      /**
       * @param {any} data
       * @returns {any}
       */
      function extractRelease(data);
    },

    ModSourceGitHub = class extends MSU.Class.ModSource {
      /** @type {any} */
      ModSourceDomain = null

      /** @type {any} */
      Regex = null

      /** @type {string} */
      BadURLMessage = null

      /** @type {string} */
      Icon = null

      /** @returns {any} */
      function getUpdateURL();

      /**
       * @param {any} data
       * @returns {any}
       */
      function extractRelease(data);
    },

    ModSourceGitHubTags = class extends MSU.Class.ModSource {
      /** @type {any} */
      ModSourceDomain = null

      /** @type {any} */
      Regex = null

      /** @type {string} */
      BadURLMessage = null

      /** @type {string} */
      Icon = null

      /** @type {string} */
      Prefix = null

      /** @returns {any} */
      function getUpdateURL();

      /**
       * @param {any} data
       * @returns {any}
       */
      function extractRelease(data);
    },

    ModSourceNexusMods = class extends MSU.Class.ModSource {
      /** @type {any} */
      ModSourceDomain = null

      /** @type {any} */
      Regex = null

      /** @type {string} */
      BadURLMessage = null

      /** @type {string} */
      Icon = null
    },

    RegistryModAddon = class extends MSU.Class.SystemModAddon {
      /** @param {any} mod */
      constructor(mod);

      /**
       * @param {any} domain
       * @returns {any}
       */
      function getModSource(domain);

      /**
       * @param {any} domain
       * @returns {bool}
       */
      function hasModSource(domain);

      /**
       * @param {any} domain
       * @param {any} url
       * @param {any} opts
       */
      function addModSource(domain, url, opts = null);

      /** @returns {any} */
      function getUpdateSource();

      /** @returns {bool} */
      function hasUpdateSource();

      /** @param {any} domain */
      function setUpdateSource(domain);
    },

    RegistrySystem = class extends MSU.Class.System {
      ModSources = {}

      /** @type {any} */
      ModSourceDomain = null

      /** @type {any} */
      Mods = null

      constructor();

      /** @param {any} modSource */
      function addNewModSource(modSource);

      /** @param {any} mod */
      function addMod(mod);

      /** @param {any} mod */
      function registerMod(mod);

      /** @returns {any} */
      function getModsForUpdateCheck();

      /**
       * @param {any} modVersionData
       * @returns {any}
       */
      function checkIfModVersionsAreNew(modVersionData);

      /**
       * @param {any} modID
       * @returns {any}
       */
      function getMod(modID);

      /**
       * @param {any} modID
       * @returns {bool}
       */
      function hasMod(modID);
    },

    DeserializationEmulator = class extends MSU.Class.SerDeEmulator {},

    FlagDeserializationEmulator = class extends MSU.Class.FlagSerDeEmulator {
      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} flagContainer
       * @param {any} metaDataEmulator
       */
      constructor(mod, id, flagContainer, metaDataEmulator = null);

      /** @returns {any} */
      function loadDataFromFlagContainer();
    },

    FlagSerDeEmulator = class extends MSU.Class.SerDeEmulator {
      /** @type {any} */
      ID = null

      /** @type {any} */
      Mod = null

      /** @type {any} */
      Data = null

      /** @type {any} */
      FlagContainer = null

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} flagContainer
       * @param {any} metaDataEmulator
       */
      constructor(mod, id, flagContainer, metaDataEmulator);

      /** @returns {any} */
      function getEmulatorString();

      function clearFlags();
    },

    FlagSerializationEmulator = class extends MSU.Class.FlagSerDeEmulator {
      IsIncremental = false

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} flagContainer
       * @param {any} metaDataEmulator
       */
      constructor(mod, id, flagContainer, metaDataEmulator = null);

      /** @param {any} bool */
      function setIncremental(bool);

      function storeDataInFlagContainer();
    },

    MetaDataEmulator = class {
      /** @type {any} */
      Version = null

      /** @type {any} */
      Data = null

      /** @type {any} */
      RealMetaData = null

      /** @type {any} */
      Name = null

      /** @type {any} */
      ModificationDate = null

      /** @type {any} */
      CreationDate = null

      /** @type {any} */
      FileName = null

      constructor();

      /** @param {any} realMetaData */
      function setRealMetaData(realMetaData);

      /** @param {any} version */
      function setVersion(version);

      /**
       * @param {any} key
       * @returns {any}
       */
      function getInt(key);

      /**
       * @param {any} key
       * @param {any} value
       */
      function setInt(key, value);

      /**
       * @param {any} key
       * @returns {any}
       */
      function getFloat(key);

      /**
       * @param {any} key
       * @param {any} value
       */
      function setFloat(key, value);

      /**
       * @param {any} key
       * @returns {any}
       */
      function getString(key);

      /**
       * @param {any} key
       * @param {any} value
       */
      function setString(key, value);

      /**
       * @param {any} key
       * @returns {bool}
       */
      function hasData(key);

      /** @returns {any} */
      function getName();

      /** @returns {any} */
      function getVersion();

      /** @returns {any} */
      function getModificationDate();

      /** @returns {any} */
      function getCreationDate();

      /** @returns {any} */
      function getFileName();

      /** @param {any} out */
      function serialize(out);

      /** @param {any} in_ */
      function deserialize(in_);
    },

    SerDeEmulator = class {
      /** @type {any} */
      MetaData = null

      /** @type {any} */
      SerializationData = null

      /**
       * @param {any} metaDataEmulator
       * @param {any} serializationData
       */
      constructor(metaDataEmulator, serializationData = null);

      function resetData();

      /** @returns {any} */
      function getData();

      /** @returns {any} */
      function getMetaData();
    },

    SerializationEmulator = class extends MSU.Class.SerDeEmulator {},

    SerializationModAddon = class extends MSU.Class.SystemModAddon {
      /**
       * @param {any} version
       * @param {any} metaData
       * @returns {bool}
       */
      function isSavedVersionAtLeast(version, metaData);

      /**
       * @param {any} id
       * @param {any} object
       * @param {any} flags
       */
      function flagSerialize(id, object, flags = null);

      /**
       * @param {any} id
       * @param {any} defaultValue
       * @param {any} object
       * @param {any} flags
       * @returns {any}
       */
      function flagDeserialize(id, defaultValue, object = null, flags = null);

      /**
       * @param {any} id
       * @param {any} flags
       * @returns {any}
       */
      function getDeserializationEmulator(id, flags = null);

      /**
       * @param {any} id
       * @param {any} flags
       * @returns {any}
       */
      function getSerializationEmulator(id, flags = null);
    },

    SerializationSystem = class extends MSU.Class.System {
      /** @type {any} */
      Mods = null

      /** @type {any} */
      EmulatorsToClear = null

      IsDuringOnBeforeSerialize = false

      /** @type {any} */
      SerializationMetaData = null

      /** @type {any} */
      DeserializationMetaData = null

      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} object
       * @param {any} flags
       */
      function flagSerialize(mod, id, object, flags = null);

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} defaultValue
       * @param {any} object
       * @param {any} flags
       * @returns {any}
       */
      function flagDeserialize(mod, id, defaultValue, object = null, flags = null);

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} flags
       * @returns {any}
       */
      function getDeserializationEmulator(mod, id, flags = null);

      /**
       * @param {any} mod
       * @param {any} id
       * @param {any} flags
       * @returns {any}
       */
      function getSerializationEmulator(mod, id, flags = null);

      function clearFlags();
    },

    AbstractData = class {
      /**
       * @param {any} type
       * @param {any} data
       */
      constructor(type, data);

      /** @returns {any} */
      function getType();

      /** @returns {any} */
      function getData();

      /** @param {any} out */
      function serialize(out);

      /**
       * @param {any} type
       * @returns {bool}
       */
      function isTypeValid(type);

      /** @param {any} in_ */
      function deserialize(in_);
    },

    ArrayData = class extends MSU.Class.AbstractData {
      /** @param {any} data */
      constructor(data);

      /** @returns {any} */
      function len();

      /** @returns {any} */
      function getDataArray();

      /** @param {any} out */
      function serialize(out);

      /** @param {any} in_ */
      function deserialize(in_);
    },

    PrimitiveData = class extends MSU.Class.AbstractData {
      /**
       * @param {any} type
       * @param {any} data
       */
      constructor(type, data);

      /** @param {any} out */
      function serialize(out);

      /** @param {any} in_ */
      function deserialize(in_);
    },

    SerializationData = class extends MSU.Class.ArrayData {
      /** @param {any} data */
      constructor(data = null);

      /** @returns {any} */
      function getData();

      /** @returns {any} */
      function getDataRaw();

      /** @param {any} element */
      function push(element);

      /**
       * @param {any} element
       * @param {any} type
       */
      function write(element, type);

      /** @param {any} out */
      function serialize(out);

      /** @param {any} in_ */
      function deserialize(in_);

      /** @returns {any} */
      function getSerializationEmulator();

      /** @returns {any} */
      function getDeserializationEmulator();
    },

    TableData = class extends MSU.Class.ArrayData {
      /** @param {any} data */
      constructor(data);

      /** @param {any} in_ */
      function deserialize(in_);
    },

    System = class {
      /** @type {any} */
      ID = null

      /**
       * @param {any} id
       * @param {any} dependencies
       */
      constructor(id, dependencies = null);

      /** @returns {any} */
      function getID();

      /** @param {any} mod */
      function registerMod(mod);
    },

    SystemModAddon = class {
      /** @type {any} */
      Mod = null

      /** @param {any} mod */
      constructor(mod);

      /** @returns {any} */
      function getMod();
    },

    Tooltip = class {
      /** @type {any} */
      Data = null

      /** @param {any} data */
      constructor(data = null);

      /** @param {any} data */
      function setData(data);

      /**
       * @param {any} data
       * @returns {any}
       */
      function getUIData(data);
    },

    BasicTooltip = class extends MSU.Class.Tooltip {
      /** @type {any} */
      Title = null

      /** @type {any} */
      Text = null

      /**
       * @param {any} title
       * @param {any} text
       * @param {any} data
       */
      constructor(title, text, data = null);

      /** @param {any} title */
      function setTitle(title);

      /** @param {any} text */
      function setText(text);

      /**
       * @param {any} data
       * @returns {any}
       */
      function getTitle(data);

      /**
       * @param {any} data
       * @returns {any}
       */
      function getText(data);

      /**
       * @param {any} data
       * @returns {any}
       */
      function getUIData(data);
    },

    CustomTooltip = class extends MSU.Class.Tooltip {
      /** @type {any} */
      Function = null

      /**
       * @param {any} function_
       * @param {any} data
       */
      constructor(function_, data = null);

      /** @param {any} function_ */
      function setFunction(function_);

      /**
       * @param {any} data
       * @returns {any}
       */
      function getUIData(data);
    },

    TooltipsModAddon = class extends MSU.Class.SystemModAddon {
      /** @param {any} tooltipTable */
      function setTooltips(tooltipTable);

      /**
       * @param {any} identifier
       * @returns {any}
       */
      function getTooltip(identifier);
    },

    TooltipsSystem = class extends MSU.Class.System {
      /** @type {any} */
      Mods = null

      constructor();

      /** @param {any} mod */
      function registerMod(mod);

      /**
       * @param {any} modID
       * @param {any} tooltipTable
       */
      function setTooltips(modID, tooltipTable);

      /**
       * @param {any} modID
       * @param {any} identifier
       * @returns {any}
       */
      function getTooltip(modID, identifier);
    },
  },

  /** @type {string} */
  VanillaID = null,

  BBClass = {
    /** @type {string} */
    Empty = null,
  },

  QueueBucket = {
    VeryLate = [],
    AfterHooks = [],
    FirstWorldInit = [],
  },

  /**
   * @param {any} prefix
   * @param {any} folder
   */
  function includeLoad(prefix, folder);

  /**
   * @param {any} prefix
   * @param {any} file
   */
  function includeFile(prefix, file);

  /**
   * @param {any} files
   * @param {any} includeLoad
   */
  function includeFiles(files, includeLoad = null);

  HooksHelper = {},

  /** @type {any} */
  Mod = null,

  System = {
    /** @type {any} */
    Debug = null,

    /** @type {any} */
    Keybinds = null,

    /** @type {any} */
    ModSettings = null,

    /** @type {any} */
    PersistentData = null,

    /** @type {any} */
    Registry = null,

    /** @type {any} */
    Serialization = null,

    /** @type {any} */
    Tooltips = null,
  },

  Key = {
    Environment = {
      SQ = 0,
      JS = 1,
    },

    State = {
      World = 1,
      Tactical = 2,
      MainMenu = 4,

      /** @type {number} */
      All = null,
    },

    Input = {
      Keyboard = 0,
      Mouse = 1,
    },

    KeyState = {
      Press = 1,
      Release = 2,
      Continuous = 4,
    },

    /**
     * @param {any} key
     * @returns {any}
     */
    function sortKeyString(key);

    /**
     * @param {any} keyCombinations
     * @param {any} sq
     * @returns {bool}
     */
    function isValidCombination(keyCombinations, sq = null);

    /**
     * @param {any} keyCombinations
     * @returns {any}
     */
    function sortKeyCombinationsString(keyCombinations);

    /**
     * @param {any} rawKeyState
     * @returns {any}
     */
    function getKeyState(rawKeyState);

    /**
     * @param {any} rawMouseState
     * @returns {any}
     */
    function getMouseState(rawMouseState);

    /**
     * @param {any} key
     * @returns {bool}
     */
    function isKnownKey(key);

    /**
     * @param {any} mouse
     * @returns {bool}
     */
    function isKnownMouse(mouse);

    MouseMapSQ = {},

    KeyMapSQ = {},

    ReverseMouseMapSQ = {},

    ReverseKeyMapSQ = {},

    ReverseMouseMapJS = {},

    ReverseKeyMapJS = {},
  },

  SystemID = {
    Serialization = 0,
    ModSettings = 1,
    Registry = 2,
    Log = 3,
    Keybinds = 4,
    PersistentData = 5,
    Tooltips = 6,
  },

  /** @type {any} */
  SettingsScreen = null,

  SettingsFlags = {
    NewCampaign = {
      required = array(1, "stand-in"),
    },

    World = {
      excluded = array(1, "stand-in"),
    },

    Tactical = {
      excluded = array(1, "stand-in"),
    },

    Main = {
      excluded = array(1, "stand-in"),
    },
  },

  /**
   * @param {any} modID
   * @returns {any}
   */
  function getMod(modID);

  /**
   * @param {any} modID
   * @returns {bool}
   */
  function hasMod(modID);

  UI = {
    Connections = [],
    Callbacks = [],

    /** @type {any} */
    JSConnection = null,

    /** @param {any} connection */
    function registerConnection(connection);

    function connect();

    /** @param {any} function_ */
    function addOnConnectCallback(function_);
  },

  AI = {
    BehaviorIDToScriptMap = {},

    VanillaSkillIDToBehaviorIDMap = {},

    /**
     * @param {any} id
     * @returns {any}
     */
    function getBehaviorScriptFromID(id);

    /**
     * @param {any} id
     * @param {any} name
     * @param {any} order
     * @param {any} score
     */
    function addBehavior(id, name, order, score);
  },

  Array = {
    /**
     * A random element.
     * @param {any} array
     * @param {any} start
     * @param {any} end
     * @returns {any}
     */
    function rand(array, start = null, end = null);

    /**
     * @param {any} array
     * @param {any} item
     * @param {any} ignoreMissing
     * @returns {any}
     */
    function remove(array, item, ignoreMissing = null);

    /**
     * @param {any} array
     * @param {any} item
     * @returns {any}
     */
    function removeByValue(array, item);

    /**
     * @param {any} array
     * @param {any} values
     * @returns {any}
     */
    function removeValues(array, values);

    /** @param {any} array */
    function shuffle(array);

    /**
     * @param {any} array
     * @param {any} member
     */
    function sortDescending(array, member = null);

    /**
     * @param {any} array
     * @param {any} member
     */
    function sortAscending(array, member = null);

    /**
     * @param {any} array
     * @returns {any}
     */
    function uniques(array);
  },

  Exception = {
    /**
     * @param {any} string
     * @returns {any}
     */
    function KeyNotFound(string);

    /**
     * @param {any} string
     * @returns {any}
     */
    function NotConnected(string = null);

    /**
     * @param {any} string
     * @returns {any}
     */
    function AlreadyInState(string = null);

    /**
     * @param {any} string
     * @returns {any}
     */
    function InvalidType(string = null);

    /**
     * @param {any} string
     * @returns {any}
     */
    function DuplicateKey(string);

    /**
     * @param {any} string
     * @returns {any}
     */
    function InvalidValue(string = null);
  },

  Error = {
    /**
     * @param {any} string
     * @returns {any}
     */
    function ModNotRegistered(string = null);

    /**
     * @param {any} string
     * @returns {any}
     */
    function NotSemanticVersion(string = null);
  },

  /**
   * Whether a value is null, or a weak reference to an object that is gone.
   * @param {any} object
   * @returns {bool}
   */
  function isNull(object);

  /**
   * @param {any} object
   * @param {any} key
   * @returns {any}
   */
  function getField(object, key);

  /**
   * @param {any} object
   * @param {any} key
   * @returns {any}
   */
  function getMember(object, key);

  /**
   * @param {any} member
   * @param {any} object
   * @param {any} chain
   * @returns {bool}
   */
  function isIn(member, object, chain = null);

  /**
   * Like `isKindOf`, and it takes null and weak references.
   * @param {any} object
   * @param {any} className
   * @returns {bool}
   */
  function isKindOf(object, className);

  /**
   * A weak reference to an object, unless it is one already.
   * @param {any} object
   * @returns {any}
   */
  function asWeakTableRef(object);

  /**
   * @param {any} capture
   * @param {any} string
   * @param {any} group
   * @returns {any}
   */
  function regexMatch(capture, string, group);

  /**
   * Whether two values are the same, looking through weak references.
   * @param {any} _1
   * @param {any} _2
   * @returns {bool}
   */
  function isEqual(_1, _2);

  /**
   * @param {any} object
   * @param {any} allowWeakTableRef
   * @returns {bool}
   */
  function isBBObject(object, allowWeakTableRef = null);

  /**
   * @param {any} object
   * @returns {any}
   */
  function deepClone(object);

  /**
   * @param {any} a
   * @param {any} b
   * @returns {any}
   */
  function deepEquals(a, b);

  Log = {
    /**
     * @param {any} maxDepth
     * @param {any} maxLen
     * @param {any} advanced
     */
    function printStackTrace(maxDepth = null, maxLen = null, advanced = null);

    /**
     * @param {any} data
     * @param {any} maxDepth
     * @param {any} advanced
     * @param {any} maxLenMin
     * @param {any} printClasses
     */
    function printData(data, maxDepth = null, advanced = null, maxLenMin = null, printClasses = null);

    /**
     * @param {any} data
     * @param {any} maxDepth
     * @param {any} advanced
     * @param {any} maxLenMin
     * @param {any} printClasses
     * @returns {any}
     */
    function formatData(data, maxDepth = null, advanced = null, maxLenMin = null, printClasses = null);

    /**
     * @param {any} value
     * @param {any} maxLen
     * @param {any} depth
     * @param {any} advanced
     * @param {any} printClasses
     * @returns {any}
     */
    function getLocalString(value, maxLen, depth, advanced, printClasses);
  },

  Math = {
    /**
     * @param {any} num
     * @returns {any}
     */
    function log2int(num);

    /**
     * @param {any} x
     * @param {any} mean
     * @param {any} std
     * @returns {any}
     */
    function normalDistNorm(x, mean, std);

    /**
     * @param {any} x
     * @param {any} mean
     * @param {any} std
     * @returns {any}
     */
    function normalDist(x, mean, std);

    /**
     * @param {any} min
     * @param {any} max
     * @returns {any}
     */
    function randf(min, max);

    /**
     * @param {any} num
     * @param {any} significantFigures
     * @returns {any}
     */
    function roundToSig(num, significantFigures);

    /**
     * @param {any} num
     * @param {any} multiple
     * @returns {any}
     */
    function roundToMult(num, multiple);

    /**
     * @param {any} num
     * @param {any} decimalPlaces
     * @returns {any}
     */
    function roundToDec(num, decimalPlaces);

    /**
     * @param {any} num
     * @param {any} decimalPlaces
     * @returns {any}
     */
    function truncf(num, decimalPlaces);
  },

  SemVer = {
    /** @type {any} */
    Regex = null,

    /**
     * @param {any} string
     * @returns {bool}
     */
    function isSemVer(string);

    /**
     * @param {any} version
     * @returns {any}
     */
    function getTable(version);

    /**
     * @param {any} version1
     * @param {any} version2
     * @returns {any}
     */
    function compare(version1, version2);

    /**
     * @param {any} version
     * @returns {any}
     */
    function getShortVersionString(version);

    /**
     * @param {any} version
     * @returns {any}
     */
    function getVersionString(version);

    /**
     * @param {any} version1
     * @param {any} operator
     * @param {any} version2
     * @returns {any}
     */
    function compareVersionWithOperator(version1, operator, version2);

    /**
     * @param {any} version1
     * @param {any} operator
     * @param {any} version2
     * @returns {any}
     */
    function compareMajorVersionWithOperator(version1, operator, version2);

    /**
     * @param {any} version1
     * @param {any} operator
     * @param {any} version2
     * @returns {any}
     */
    function compareMinorVersionWithOperator(version1, operator, version2);
  },

  Serialization = {
    /** @type {any} */
    DataType = null,

    /**
     * @param {any} object
     * @param {any} out
     */
    function serialize(object, out);

    /**
     * @param {any} in_
     * @returns {any}
     */
    function deserialize(in_);

    /**
     * @param {any} object
     * @param {any} in_
     * @returns {any}
     */
    function deserializeInto(object, in_);
  },

  Skills = {
    PreviewApplicableFunctions = array(2, "stand-in"),

    QueuedPreviewChanges = {},

    SoftResetFields = array(5, "stand-in"),

    /**
     * @param {any} name
     * @param {any} function_
     * @param {any} update
     * @param {any} aliveOnly
     */
    function addEvent(name, function_ = null, update = null, aliveOnly = null);

    /** @param {any} name */
    function addPreviewApplicableFunction(name);

    /** @param {any} field */
    function addToSoftReset(field);

    /** @param {any} field */
    function removeFromSoftReset(field);

    /**
     * @param {any} caller
     * @param {any} targetSkill
     * @param {any} field
     * @param {any} newChange
     * @param {any} multiplicative
     */
    function modifyPreview(caller, targetSkill, field, newChange, multiplicative);
  },

  String = {
    /**
     * @param {any} string
     * @returns {any}
     */
    function capitalizeFirst(string);

    /**
     * @param {any} string
     * @param {any} find
     * @param {any} replace
     * @param {any} all
     * @returns {any}
     */
    function replace(string, find, replace, all = null);

    /**
     * @param {any} string
     * @returns {bool}
     */
    function isInteger(string);

    /**
     * @param {any} string
     * @param {any} start
     * @returns {any}
     */
    function startsWith(string, start);

    /**
     * @param {any} string
     * @param {any} end
     * @returns {any}
     */
    function endsWith(string, end);
  },

  Table = {
    /**
     * @param {any} table
     * @returns {any}
     */
    function rand(table);

    /**
     * @param {any} table
     * @returns {any}
     */
    function randKey(table);

    /**
     * @param {any} table
     * @returns {any}
     */
    function randValue(table);

    /**
     * Copies the slots of the second table into the first.
     * @param {any} table1
     * @param {any} table2
     * @param {any} overwrite
     * @param {any} recursively
     * @returns {any}
     */
    function merge(table1, table2, overwrite = null, recursively = null);

    /**
     * @param {any} table
     * @returns {any}
     */
    function keys(table);

    /**
     * @param {any} table
     * @returns {any}
     */
    function values(table);

    /**
     * @param {any} table
     * @param {any} function_
     */
    function apply(table, function_);

    /**
     * @param {any} table
     * @param {any} function_
     * @returns {any}
     */
    function filter(table, function_);

    /**
     * @param {any} table
     * @param {any} function_
     * @returns {any}
     */
    function map(table, function_);
  },

  Text = {
    Color = {
      /** @type {string} */
      Green = null,

      /** @type {string} */
      Red = null,
    },

    /**
     * @param {any} color
     * @param {any} string
     * @returns {any}
     */
    function color(color, string);

    /**
     * @param {any} string
     * @returns {any}
     */
    function colorGreen(string);

    /**
     * @param {any} string
     * @returns {any}
     */
    function colorRed(string);

    /**
     * A text in the colour of good news.
     * @param {any} string
     * @returns {string}
     */
    function colorPositive(string);

    /**
     * A text in the colour of bad news.
     * @param {any} string
     * @returns {string}
     */
    function colorNegative(string);

    /**
     * @param {any} string
     * @returns {any}
     */
    function colorDamage(string);

    /**
     * A number with its sign, coloured by whether it is good.
     * @param {any} value
     * @param {any} kwargs
     * @returns {string}
     */
    function colorizeValue(value, kwargs = null);

    /**
     * A multiplier as a percentage, coloured by whether it is good.
     * @param {any} value
     * @param {any} kwargs
     * @returns {string}
     */
    function colorizeMult(value, kwargs = null);

    /**
     * @param {any} value
     * @param {any} kwargs
     * @returns {any}
     */
    function colorizeMultWithText(value, kwargs = null);

    /**
     * @param {any} value
     * @param {any} kwargs
     * @returns {any}
     */
    function colorizePct(value, kwargs = null);
  },

  Tile = {
    /**
     * @param {any} tile
     * @param {any} force
     * @returns {bool}
     */
    function canResurrectOnTile(tile, force = null);

    /**
     * @param {any} tile
     * @returns {any}
     */
    function getNeighbors(tile);
  },

  function requireString(...);
  function requireInt(...);
  function requireArray(...);
  function requireFloat(...);
  function requireBool(...);
  function requireTable(...);
  function requireInstance(...);

  /** @param {any} class_ */
  function requireInstanceOf(class_, ...);

  function requireFunction(...);

  /** @param {any} type */
  function requireType(type, ...);

  /**
   * @param {any} type
   * @param {any} values
   */
  function requireTypeArray(type, values);

  /** @param {any} typeArray */
  function requireOneFromTypes(typeArray, ...);

  /** @param {any} typeArray */
  function requireAnyTypeExcept(typeArray, ...);

  Utils = {
    DataType = {
      Integer = 0,
      Float = 1,
      Boolean = 2,
      String = 3,
      Array = 4,
      Table = 5,
      Class = 6,
      Instance = 7,
      Null = 8,
    },

    Timers = {},

    States = {},

    /**
     * @param {any} object
     * @param {any} out
     */
    function serialize(object, out);

    /**
     * @param {any} in_
     * @returns {any}
     */
    function deserialize(in_);

    /**
     * @param {any} object
     * @param {any} in_
     * @returns {any}
     */
    function deserializeInto(object, in_);

    /**
     * @param {any} compareResult
     * @param {any} operator
     * @returns {any}
     */
    function operatorCompare(compareResult, operator);

    /** @returns {any} */
    function getActiveState();

    /**
     * @param {any} id
     * @returns {bool}
     */
    function hasState(id);

    /**
     * @param {any} id
     * @returns {any}
     */
    function getState(id);

    /**
     * @param {any} id
     * @returns {any}
     */
    function Timer(id);

    /**
     * @param {any} functions
     * @param {any} iterations
     */
    function benchmark(functions, iterations = null);

    /**
     * @param {any} id
     * @param {any} name
     * @param {any} order
     * @param {any} score
     * @returns {any}
     */
    function addAIBehaviour(id, name, order, score = null);
  },

  /** @type {any} */
  Vanilla = null,
}
